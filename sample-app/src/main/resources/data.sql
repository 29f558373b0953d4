-- All of these businesses are made up.
insert into customer values
    (1, 'Blue Door Bakery', '12 Mill Lane', 'Dublin', 'en'),
    (2, 'Café Morgenrot', 'Lindenallee 8', 'Leipzig', 'de'),
    (3, 'Fig & Thistle Deli', '3 Market Row', 'Cork', 'en'),
    (4, 'Hotel Möwenblick', 'Am Deich 21', 'Lübeck', 'de'),
    (5, 'Paper Kite Books', '47 Quay Street', 'Galway', 'en'),
    (6, 'Kantine Nordlicht', 'Werftstraße 5', 'Kiel', 'de'),
    (7, 'Slow Otter Canteen', '9 Canal Walk', 'Limerick', 'en');

insert into product values
    (1, 'Espresso blend, 1 kg', 24.50),
    (2, 'Filter roast "Huila", 500 g', 14.90),
    (3, 'Darjeeling first flush, 250 g', 18.75),
    (4, 'Rooibos, 500 g', 9.60),
    (5, 'Oat drink, 12 x 1 l', 21.00);

-- Orders 1001 to 1030, spread over the shops, customers and products.
insert into orders
select 1000 + x,
       case when mod(x, 2) = 0 then 'HARBOUR' else 'LINDEN' end,
       mod(x * 3, 7) + 1,
       'purchasing@customer' || (mod(x * 3, 7) + 1) || '.example',
       dateadd(day, x * 2, date '2026-11-09'),
       case when x > 27 then 'OPEN' when x > 24 then 'SHIPPED' else 'PAID' end,
       mod(x, 5) = 0,
       case when mod(x, 6) = 0 then 'Please deliver before 9:00.' || char(10) || 'The side door is open.' else '' end
from system_range(1, 30);

insert into order_line
select o.id, p.id, mod(o.id * (p.id + 6), 23) + 2
from orders o
join product p on mod(o.id + p.id, 3) > 0;

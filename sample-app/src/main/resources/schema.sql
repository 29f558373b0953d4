create table customer (
    id       bigint primary key,
    name     varchar(100) not null,
    street   varchar(100) not null,
    city     varchar(100) not null,
    language varchar(10)  not null
);

create table product (
    id    bigint primary key,
    name  varchar(100)   not null,
    price decimal(10, 2) not null
);

create sequence order_number start with 1031;

create table orders (
    id          bigint primary key,
    shop        varchar(20)  not null,
    customer_id bigint       not null references customer,
    email       varchar(200) not null,
    delivery    date         not null,
    status      varchar(20)  not null,
    express     boolean      not null,
    note        varchar(500) not null
);

create table order_line (
    order_id   bigint not null references orders,
    product_id bigint not null references product,
    quantity   int    not null,
    primary key (order_id, product_id)
);

create view order_summary as
select o.id, c.name as customer, c.city, o.delivery, o.status, sum(l.quantity * p.price) as total
from orders o
join customer c on c.id = o.customer_id
join order_line l on l.order_id = o.id
join product p on p.id = l.product_id
group by o.id;

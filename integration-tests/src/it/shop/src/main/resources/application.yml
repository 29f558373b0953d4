pbars:
  check-ignore-urls: /search, /deliveries/**
  variables:
    siteName: Harbour Tools
  converters:
    currency: EUR
    decimal-format-string: N2
    time-zone: Asia/Tokyo
  compiler:
    limits:
      time: 30s
  assets:
    bundles:
      css.all: /css/
  mail:
    base-url: https://shop.example/shop
  view:
    content-security-policy: script-src 'nonce-{nonce}'
  pages:
    enabled: true
  jdbc:
    enabled: true
  navigation:
    main:
      - {label: Products, href: /products}
      - {label: Stock, href: /stock, show: "role:ADMIN"}
    tools:
      - {label: Metrics, href: /actuator/metrics, show: allowed}

server:
  servlet:
    context-path: /shop

spring:
  mvc:
    hiddenmethod:
      filter:
        enabled: true
  security:
    user: {name: ada, password: example, roles: ADMIN}
  web:
    resources:
      chain:
        strategy:
          content:
            enabled: true

management:
  endpoints:
    web:
      exposure:
        include: metrics, pbars

server:
  address: 127.0.0.1
  servlet.session.tracking-modes: cookie

spring:
  application.name: order-desk
  messages.fallback-to-system-locale: false
  # Gives the Asset pipe a content hash to put into each URL.
  web.resources.chain.strategy.content:
    enabled: true
    paths: /svg/**

pbars:
  assets.bundles:
    css.site: /css/app.css, /css/
    js.app: /webjars/htmx.org/dist/htmx.min.js
  mail:
    base-url: http://127.0.0.1:${server.port:8080}${server.servlet.context-path:}
  view:
    # Only the templates' own scripts run. Style attributes stay, since a mail needs them and its preview inherits the policy.
    content-security-policy: >
      default-src 'self'; script-src 'nonce-{nonce}'; style-src 'self' 'nonce-{nonce}'; style-src-attr 'unsafe-inline';
      object-src 'none'; base-uri 'none'; form-action 'self'
  pages:
    enabled: true
  jdbc:
    enabled: true
    # Stored templates run in a sandbox, which reads a record's components. Of these it may call total() too.
    readable-types: dev.pbars.sample.orders.Order, dev.pbars.sample.orders.Order$Line
  variables:
    company: Harbour & Linden Wholesale
    address: Speicherweg 4, Hamburg
  converters:
    date-format-string: d MMM yyyy
    date-time-offset-format-string: d MMM yyyy, HH:mm
  # The labels are keys of messages.properties.
  navigation:
    main:
      - {label: orders.title, href: /orders, show: allowed}
      - {label: mail.title, href: /admin/mail, show: allowed}
      - {label: help.title, href: /help}
      - {label: login.title, href: /login, hide: auth}
    help:
      - {label: help.orders, href: /help, exact: true}
      - {label: help.mail, href: /help/mail}

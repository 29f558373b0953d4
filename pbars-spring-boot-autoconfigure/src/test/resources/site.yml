server:
  servlet:
    context-path: /shop
spring:
  messages:
    basename: site-messages
    fallback-to-system-locale: false
  web:
    resources:
      chain:
        strategy:
          content:
            enabled: true
pbars:
  prefix: classpath:/site/
  pages:
    enabled: true
  view:
    buffer-size: 100KB
  variables:
    siteName: Pet shop
  navigation:
    main:
      - {label: Home, href: /}
      - {label: About, href: /about, id: about, class-name: wide, icon-class: info, meta: {badge: new}}
      - {label: Team, href: /about/team, exact: true}
      - {label: Sign in, href: /login, hide: auth}
      - {label: Account, href: /account, show: auth}
      - label: Manage
        children:
          - {label: Users, href: /users, show: "role:ADMIN"}
      - {label: Blog, href: "https://blog.example/about"}

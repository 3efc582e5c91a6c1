create sequence members_seq increment by 50;
create table members (
  id      bigint primary key,
  version bigint not null,
  email   varchar(255) not null unique,
  name    varchar(255)
);

create sequence items_seq increment by 50;
create table items (
  id       bigint primary key,
  version  bigint not null,
  name     varchar(255),
  price    numeric(12, 2),
  stock    integer,
  category varchar(20) constraint known_category check (category in ('BOOK', 'MUSIC', 'FILM'))
);

create sequence orders_seq increment by 50;
create table orders (
  id        bigint primary key,
  version   bigint not null,
  member_id bigint not null references members (id),
  status    varchar(20)
);

create sequence order_items_seq increment by 50;
create table order_items (
  id        bigint primary key,
  version   bigint not null,
  order_id  bigint not null references orders (id),
  item_id   bigint not null references items (id),
  unitPrice numeric(12, 2),
  quantity  integer not null
);

-- Item.stock is an int, which cannot hold NULL.
alter table items rename column stock to in_stock;
update items set in_stock = 0 where in_stock is null;
alter table items alter column in_stock set not null;

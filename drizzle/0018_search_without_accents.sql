-- An index needs an immutable function. This form of body binds its names now, so it works under any search_path.
CREATE FUNCTION fold_text(value text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN CASE WHEN octet_length(value) = length(value) THEN lower(value)
    ELSE lower(unaccent('unaccent'::regdictionary, normalize(value, NFKC))) END;--> statement-breakpoint
DROP INDEX "entities_search";--> statement-breakpoint
DROP INDEX "people_search";--> statement-breakpoint
CREATE INDEX "entities_search" ON "entities" USING gin (fold_text("name") gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "people_search" ON "people" USING gin (fold_text("email") gin_trgm_ops);--> statement-breakpoint
DROP INDEX orders_search;--> statement-breakpoint
CREATE INDEX orders_search ON orders USING gin (
  fold_text(number || ' ' || email || ' ' || phone || ' ' || (address ->> 'name') || ' ' || (address ->> 'postcode') || ' ' || replace(address ->> 'postcode', ' ', '') || ' ' || coalesce(discount_code, '')) gin_trgm_ops);

CREATE TABLE "idempotency_keys" (
	"key_id" integer NOT NULL,
	"token_hash" text NOT NULL,
	"request_hash" text NOT NULL,
	"state" text DEFAULT 'running' NOT NULL,
	"answer" text,
	"about" text[],
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "idempotency_keys_key_id_token_hash_pk" PRIMARY KEY("key_id","token_hash")
);
--> statement-breakpoint
CREATE TABLE "stamped_lists" (
	"list" text PRIMARY KEY NOT NULL,
	"stamped_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "unstamped_updates" (
	"list" text NOT NULL,
	"item_id" integer NOT NULL,
	"written_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "update_stamps" (
	"list" text NOT NULL,
	"item_id" integer NOT NULL,
	"updated_at" timestamp with time zone NOT NULL,
	CONSTRAINT "update_stamps_list_item_id_pk" PRIMARY KEY("list","item_id")
);
--> statement-breakpoint
ALTER TABLE "idempotency_keys" ADD CONSTRAINT "idempotency_keys_key_id_api_keys_id_fk" FOREIGN KEY ("key_id") REFERENCES "public"."api_keys"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "idempotency_keys_created_at_index" ON "idempotency_keys" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "update_stamps_list_updated_at_item_id_index" ON "update_stamps" USING btree ("list","updated_at","item_id");--> statement-breakpoint

-- Notes each write to a table as a change to an item of a list. `item_id` is SQL for the item's id, from a row called
-- `changed`. Each table gets a function of its own, so that its statement is planned only once.
CREATE FUNCTION track_updates_to(name regclass, list text, item_id text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  noter text := format('note_%s_in_%s', list, name);
  event record;
BEGIN
  EXECUTE format($function$
    CREATE OR REPLACE FUNCTION %I() RETURNS trigger LANGUAGE plpgsql AS $body$
    BEGIN
      INSERT INTO unstamped_updates (list, item_id, written_at)
      SELECT %L, item_id, clock_timestamp() FROM (SELECT DISTINCT (%s) AS item_id FROM changed) items WHERE item_id IS NOT NULL;
      RETURN NULL;
    END $body$
  $function$, noter, list, item_id);
  FOR event IN VALUES ('insert', 'NEW'), ('update', 'NEW'), ('delete', 'OLD') LOOP
    EXECUTE format('CREATE OR REPLACE TRIGGER %I AFTER %s ON %s REFERENCING %s TABLE changed FOR EACH STATEMENT EXECUTE FUNCTION %I()',
      format('note_%s_%s', list, event.column1), event.column1, name, event.column2, noter);
  END LOOP;
END $$;--> statement-breakpoint

SELECT track_updates_to(name::regclass, list, item_id) FROM (VALUES
  ('orders', 'orders', 'id'), ('order_events', 'orders', 'order_id'), ('shipments', 'orders', 'order_id'),
  ('payments', 'orders', 'order_id'), ('refunds', 'orders', 'SELECT order_id FROM payments WHERE id = changed.payment_id'),
  ('entities', 'customers', 'id'), ('people', 'customers', 'entity_id'),
  ('tickets', 'tickets', 'id'), ('ticket_messages', 'tickets', 'ticket_id')
) tracked (name, list, item_id);--> statement-breakpoint

INSERT INTO update_stamps (list, item_id, updated_at)
SELECT list, id, date_trunc('milliseconds', least(updated_at, now())) FROM (
  SELECT 'orders', id, greatest(placed_at, (SELECT max(created_at) FROM order_events WHERE order_id = orders.id)) FROM orders
  UNION ALL SELECT 'customers', id, created_at FROM entities
  UNION ALL SELECT 'tickets', id, updated_at FROM tickets
) existing (list, id, updated_at);

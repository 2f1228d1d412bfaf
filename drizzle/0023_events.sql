CREATE TABLE "events" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "events_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"type" text NOT NULL,
	"order_id" integer,
	"comment_id" integer,
	"ticket_id" integer,
	"occurred_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "timeline_entries" ADD COLUMN "event_id" integer;--> statement-breakpoint
ALTER TABLE "events" ADD CONSTRAINT "events_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "events" ADD CONSTRAINT "events_comment_id_comments_id_fk" FOREIGN KEY ("comment_id") REFERENCES "public"."comments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "events" ADD CONSTRAINT "events_ticket_id_tickets_id_fk" FOREIGN KEY ("ticket_id") REFERENCES "public"."tickets"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "events_order_id_index" ON "events" USING btree ("order_id") WHERE "events"."order_id" is not null;--> statement-breakpoint
CREATE INDEX "events_comment_id_index" ON "events" USING btree ("comment_id") WHERE "events"."comment_id" is not null;--> statement-breakpoint
CREATE INDEX "events_ticket_id_index" ON "events" USING btree ("ticket_id") WHERE "events"."ticket_id" is not null;--> statement-breakpoint
ALTER TABLE "timeline_entries" ADD CONSTRAINT "timeline_entries_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "timeline_entries_event_id_index" ON "timeline_entries" USING btree ("event_id");--> statement-breakpoint
-- Each entry that a trigger wrote becomes an event, with the same id.
INSERT INTO events (id, type, order_id, comment_id, ticket_id, occurred_at) OVERRIDING SYSTEM VALUE
SELECT id, CASE
    WHEN type = 'review' THEN 'review.posted'
    WHEN type = 'ticket' THEN 'ticket.opened'
    WHEN order_id IN (SELECT order_id FROM legacy_orders) THEN 'order.imported'
    ELSE 'order.placed' END,
  order_id, comment_id, ticket_id, created_at
FROM timeline_entries WHERE type IN ('order', 'review', 'ticket');--> statement-breakpoint
SELECT setval(pg_get_serial_sequence('events', 'id'), max(id)) FROM events;--> statement-breakpoint
UPDATE timeline_entries SET event_id = id WHERE type IN ('order', 'review', 'ticket');--> statement-breakpoint
-- Their rules are now in db/repositories/customers/. Dropping a function drops its triggers.
DROP FUNCTION know_user, record_order, record_review, record_ticket, know_person CASCADE;

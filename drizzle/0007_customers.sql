CREATE TABLE "bans" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "bans_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"value" text NOT NULL,
	"reason" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "bans_kind_value_unique" UNIQUE("kind","value")
);
--> statement-breakpoint
CREATE TABLE "entities" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "entities_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"name" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "organisations" (
	"entity_id" integer PRIMARY KEY NOT NULL,
	"group_id" integer
);
--> statement-breakpoint
CREATE TABLE "people" (
	"entity_id" integer PRIMARY KEY NOT NULL,
	"email" text NOT NULL,
	CONSTRAINT "people_email_unique" UNIQUE("email")
);
--> statement-breakpoint
CREATE TABLE "relationships" (
	"from_id" integer NOT NULL,
	"to_id" integer NOT NULL,
	"kind" text NOT NULL,
	CONSTRAINT "relationships_from_id_to_id_pk" PRIMARY KEY("from_id","to_id"),
	CONSTRAINT "relationships_join_two" CHECK ("relationships"."from_id" <> "relationships"."to_id")
);
--> statement-breakpoint
CREATE TABLE "attachments" (
	"id" uuid PRIMARY KEY NOT NULL,
	"message_id" integer,
	"name" text NOT NULL,
	"bytes" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "departments" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "departments_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"name" text NOT NULL,
	"address" text NOT NULL,
	CONSTRAINT "departments_address_unique" UNIQUE("address")
);
--> statement-breakpoint
CREATE TABLE "ticket_messages" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "ticket_messages_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"ticket_id" integer NOT NULL,
	"source" text NOT NULL,
	"sender" text NOT NULL,
	"sender_name" text NOT NULL,
	"body" text NOT NULL,
	"mail_id" text,
	"automatic" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "ticket_messages_mailId_sender_unique" UNIQUE("mail_id","sender")
);
--> statement-breakpoint
CREATE TABLE "tickets" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "tickets_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"thread_key" uuid DEFAULT gen_random_uuid() NOT NULL,
	"person_id" integer NOT NULL,
	"subject" text NOT NULL,
	"status" text DEFAULT 'open' NOT NULL,
	"department_id" integer,
	"assignee_id" integer,
	"order_id" integer,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "tickets_thread_key_unique" UNIQUE("thread_key")
);
--> statement-breakpoint
CREATE TABLE "timeline_entries" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "timeline_entries_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"type" text NOT NULL,
	"poster_id" integer,
	"entity_id" integer NOT NULL,
	"staff_only" boolean DEFAULT true NOT NULL,
	"order_id" integer,
	"comment_id" integer,
	"ticket_id" integer,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "timeline_images" (
	"entry_id" integer PRIMARY KEY NOT NULL,
	"attachment_id" uuid NOT NULL,
	CONSTRAINT "timeline_images_attachment_id_unique" UNIQUE("attachment_id")
);
--> statement-breakpoint
CREATE TABLE "timeline_links" (
	"entry_id" integer PRIMARY KEY NOT NULL,
	"url" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "timeline_notes" (
	"entry_id" integer PRIMARY KEY NOT NULL,
	"body" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "baskets" ADD COLUMN "organisation_id" integer;--> statement-breakpoint
ALTER TABLE "organisations" ADD CONSTRAINT "organisations_entity_id_entities_id_fk" FOREIGN KEY ("entity_id") REFERENCES "public"."entities"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "organisations" ADD CONSTRAINT "organisations_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."groups"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "people" ADD CONSTRAINT "people_entity_id_entities_id_fk" FOREIGN KEY ("entity_id") REFERENCES "public"."entities"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "relationships" ADD CONSTRAINT "relationships_from_id_entities_id_fk" FOREIGN KEY ("from_id") REFERENCES "public"."entities"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "relationships" ADD CONSTRAINT "relationships_to_id_organisations_entity_id_fk" FOREIGN KEY ("to_id") REFERENCES "public"."organisations"("entity_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_message_id_ticket_messages_id_fk" FOREIGN KEY ("message_id") REFERENCES "public"."ticket_messages"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ticket_messages" ADD CONSTRAINT "ticket_messages_ticket_id_tickets_id_fk" FOREIGN KEY ("ticket_id") REFERENCES "public"."tickets"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tickets" ADD CONSTRAINT "tickets_person_id_entities_id_fk" FOREIGN KEY ("person_id") REFERENCES "public"."entities"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tickets" ADD CONSTRAINT "tickets_department_id_departments_id_fk" FOREIGN KEY ("department_id") REFERENCES "public"."departments"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tickets" ADD CONSTRAINT "tickets_assignee_id_users_id_fk" FOREIGN KEY ("assignee_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tickets" ADD CONSTRAINT "tickets_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline_entries" ADD CONSTRAINT "timeline_entries_poster_id_entities_id_fk" FOREIGN KEY ("poster_id") REFERENCES "public"."entities"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline_entries" ADD CONSTRAINT "timeline_entries_entity_id_entities_id_fk" FOREIGN KEY ("entity_id") REFERENCES "public"."entities"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline_entries" ADD CONSTRAINT "timeline_entries_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline_entries" ADD CONSTRAINT "timeline_entries_comment_id_comments_id_fk" FOREIGN KEY ("comment_id") REFERENCES "public"."comments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline_entries" ADD CONSTRAINT "timeline_entries_ticket_id_tickets_id_fk" FOREIGN KEY ("ticket_id") REFERENCES "public"."tickets"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline_images" ADD CONSTRAINT "timeline_images_entry_id_timeline_notes_entry_id_fk" FOREIGN KEY ("entry_id") REFERENCES "public"."timeline_notes"("entry_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline_images" ADD CONSTRAINT "timeline_images_attachment_id_attachments_id_fk" FOREIGN KEY ("attachment_id") REFERENCES "public"."attachments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline_links" ADD CONSTRAINT "timeline_links_entry_id_timeline_notes_entry_id_fk" FOREIGN KEY ("entry_id") REFERENCES "public"."timeline_notes"("entry_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline_notes" ADD CONSTRAINT "timeline_notes_entry_id_timeline_entries_id_fk" FOREIGN KEY ("entry_id") REFERENCES "public"."timeline_entries"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "entities_kind_id_index" ON "entities" USING btree ("kind","id");--> statement-breakpoint
CREATE INDEX "entities_search" ON "entities" USING gin ("name" gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "people_search" ON "people" USING gin ("email" gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "relationships_to_id_index" ON "relationships" USING btree ("to_id");--> statement-breakpoint
CREATE INDEX "attachments_message_id_index" ON "attachments" USING btree ("message_id");--> statement-breakpoint
CREATE INDEX "ticket_messages_ticket_id_index" ON "ticket_messages" USING btree ("ticket_id");--> statement-breakpoint
CREATE INDEX "tickets_person_id_index" ON "tickets" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "tickets_status_updated_at_index" ON "tickets" USING btree ("status","updated_at");--> statement-breakpoint
CREATE INDEX "timeline_entries_created_at_id_index" ON "timeline_entries" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "timeline_entries_entity_id_created_at_id_index" ON "timeline_entries" USING btree ("entity_id","created_at","id");--> statement-breakpoint
CREATE INDEX "timeline_entries_poster_id_index" ON "timeline_entries" USING btree ("poster_id");--> statement-breakpoint
CREATE INDEX "timeline_entries_comment_id_index" ON "timeline_entries" USING btree ("comment_id") WHERE "timeline_entries"."comment_id" is not null;--> statement-breakpoint
CREATE INDEX "timeline_entries_ticket_id_index" ON "timeline_entries" USING btree ("ticket_id") WHERE "timeline_entries"."ticket_id" is not null;--> statement-breakpoint
ALTER TABLE "baskets" ADD CONSTRAINT "baskets_organisation_id_organisations_entity_id_fk" FOREIGN KEY ("organisation_id") REFERENCES "public"."organisations"("entity_id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "baskets_organisation_id_index" ON "baskets" USING btree ("organisation_id") WHERE "baskets"."organisation_id" is not null;--> statement-breakpoint

-- Gives the id of the person with an address, adding them if they are new. Of two that race, one adds and both get it.
CREATE FUNCTION know_person(address text, given_name text) RETURNS integer LANGUAGE plpgsql AS $$
DECLARE person integer;
BEGIN
  SELECT entity_id INTO person FROM people WHERE email = address;
  IF FOUND THEN RETURN person; END IF;
  WITH added AS (
    INSERT INTO people VALUES (nextval('entities_id_seq'), address) ON CONFLICT (email) DO NOTHING RETURNING entity_id)
  INSERT INTO entities (id, kind, name) OVERRIDING SYSTEM VALUE
  SELECT entity_id, 'person', coalesce(nullif(given_name, ''), address) FROM added RETURNING id INTO person;
  IF FOUND THEN RETURN person; END IF;
  RETURN (SELECT entity_id FROM people WHERE email = address);
END $$;--> statement-breakpoint

-- The name that an account's owner gave outranks any that came with an order or a mail.
CREATE FUNCTION know_user() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE person integer := know_person(NEW.email, NEW.name);
BEGIN
  UPDATE entities SET name = NEW.name WHERE id = person AND name <> NEW.name;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER know AFTER INSERT OR UPDATE OF name ON users FOR EACH ROW EXECUTE FUNCTION know_user();--> statement-breakpoint

-- An order is its account's, and otherwise its address's. Mending the address moves its entry.
CREATE FUNCTION record_order() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE person integer := know_person(
  coalesce((SELECT email FROM users WHERE id = NEW.user_id), NEW.email), NEW.address ->> 'name');
BEGIN
  IF TG_OP = 'UPDATE' THEN
    DELETE FROM timeline_entries WHERE created_at = NEW.placed_at::timestamptz(3) AND order_id = NEW.id;
  END IF;
  INSERT INTO timeline_entries (type, poster_id, entity_id, order_id, created_at)
  VALUES ('order', person, person, NEW.id, NEW.placed_at);
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER record AFTER INSERT ON orders FOR EACH ROW WHEN (NEW.email <> '') EXECUTE FUNCTION record_order();--> statement-breakpoint
CREATE TRIGGER record_again AFTER UPDATE OF email ON orders
FOR EACH ROW WHEN (NEW.email NOT IN ('', OLD.email)) EXECUTE FUNCTION record_order();--> statement-breakpoint

CREATE FUNCTION record_review() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO timeline_entries (type, poster_id, entity_id, comment_id)
  SELECT 'review', entity_id, entity_id, NEW.id FROM users JOIN people USING (email) WHERE id = NEW.user_id;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER record AFTER INSERT ON comments FOR EACH ROW WHEN (NEW.stars IS NOT NULL) EXECUTE FUNCTION record_review();--> statement-breakpoint

CREATE FUNCTION record_ticket() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO timeline_entries (type, poster_id, entity_id, ticket_id) VALUES ('ticket', NEW.person_id, NEW.person_id, NEW.id);
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER record AFTER INSERT ON tickets FOR EACH ROW EXECUTE FUNCTION record_ticket();--> statement-breakpoint

-- The contact page lists them.
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON departments
FOR EACH STATEMENT EXECUTE FUNCTION announce_public_change();--> statement-breakpoint

-- The users, orders and reviews that a shop already has.
SELECT count(know_person(email, name)) FROM users;--> statement-breakpoint
INSERT INTO timeline_entries (type, poster_id, entity_id, order_id, created_at)
SELECT 'order', person, person, id, placed_at FROM (
  SELECT o.id, placed_at, know_person(coalesce(users.email, o.email), address ->> 'name') AS person
  FROM orders o LEFT JOIN users ON users.id = user_id WHERE o.email <> '') known;--> statement-breakpoint
INSERT INTO timeline_entries (type, poster_id, entity_id, comment_id, created_at)
SELECT 'review', entity_id, entity_id, comments.id, comments.created_at
FROM comments JOIN users ON users.id = user_id JOIN people USING (email) WHERE stars IS NOT NULL;

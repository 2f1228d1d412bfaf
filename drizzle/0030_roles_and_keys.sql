CREATE TABLE "invitations" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"email" text NOT NULL,
	"role" text NOT NULL,
	"inviter_id" integer NOT NULL,
	CONSTRAINT "invitations_email_unique" UNIQUE("email")
);
--> statement-breakpoint
CREATE TABLE "roles" (
	"key" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"permissions" text[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "api_keys" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "api_keys_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"name" text NOT NULL,
	"token_hash" text NOT NULL,
	"ending" text NOT NULL,
	"permissions" text[] NOT NULL,
	"user_id" integer,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"last_used_at" timestamp with time zone,
	"revoked_at" timestamp with time zone,
	CONSTRAINT "api_keys_tokenHash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
INSERT INTO roles (key, name, permissions) VALUES
  ('customer', 'Customer', '{}'),
  ('administrator', 'Administrator', '{*}'),
  ('editor', 'Editor', '{orders:write,products:write,customisations:write,content:write,media:write,comments:write,customers:write,tickets:write,discounts:write,reports:read}'),
  ('workshop', 'Workshop', '{work:write}'),
  ('support', 'Support', '{orders:read,comments:write,customers:write,tickets:write}');
--> statement-breakpoint
ALTER TABLE "change_log" ADD COLUMN "key_id" integer;--> statement-breakpoint
ALTER TABLE "change_log" ADD COLUMN "area" text DEFAULT 'products' NOT NULL;--> statement-breakpoint
ALTER TABLE "change_log" ADD COLUMN "order_id" integer;--> statement-breakpoint
ALTER TABLE "change_log" ADD COLUMN "entity_id" integer;--> statement-breakpoint
ALTER TABLE "change_log" ADD COLUMN "subject_user_id" integer;--> statement-breakpoint
ALTER TABLE "content_drafts" ADD COLUMN "key_id" integer;--> statement-breakpoint
ALTER TABLE "content_versions" ADD COLUMN "key_id" integer;--> statement-breakpoint
ALTER TABLE "order_events" ADD COLUMN "key_id" integer;--> statement-breakpoint
ALTER TABLE "order_events" ADD COLUMN "area" text DEFAULT 'orders' NOT NULL;--> statement-breakpoint
ALTER TABLE "refunds" ADD COLUMN "key_id" integer;--> statement-breakpoint
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_role_roles_key_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("key") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_inviter_id_users_id_fk" FOREIGN KEY ("inviter_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "users" ADD CONSTRAINT "users_role_roles_key_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("key") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "change_log" ADD CONSTRAINT "change_log_key_id_api_keys_id_fk" FOREIGN KEY ("key_id") REFERENCES "public"."api_keys"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "change_log" ADD CONSTRAINT "change_log_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "change_log" ADD CONSTRAINT "change_log_entity_id_entities_id_fk" FOREIGN KEY ("entity_id") REFERENCES "public"."entities"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "change_log" ADD CONSTRAINT "change_log_subject_user_id_users_id_fk" FOREIGN KEY ("subject_user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_drafts" ADD CONSTRAINT "content_drafts_key_id_api_keys_id_fk" FOREIGN KEY ("key_id") REFERENCES "public"."api_keys"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_events" ADD CONSTRAINT "order_events_key_id_api_keys_id_fk" FOREIGN KEY ("key_id") REFERENCES "public"."api_keys"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "refunds" ADD CONSTRAINT "refunds_key_id_api_keys_id_fk" FOREIGN KEY ("key_id") REFERENCES "public"."api_keys"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "change_log_order_id_index" ON "change_log" USING btree ("order_id") WHERE "change_log"."order_id" is not null;--> statement-breakpoint
CREATE INDEX "change_log_entity_id_index" ON "change_log" USING btree ("entity_id") WHERE "change_log"."entity_id" is not null;--> statement-breakpoint
CREATE INDEX "change_log_subject_user_id_index" ON "change_log" USING btree ("subject_user_id") WHERE "change_log"."subject_user_id" is not null;--> statement-breakpoint
-- Earlier entries are sorted into areas by their subject, or by their wording.
UPDATE change_log SET area = 'customisations'
WHERE product_id IS NULL AND (type_id IS NOT NULL OR source = 'admin');
--> statement-breakpoint
UPDATE order_events SET area = 'work'
WHERE summary ~ '^(Started production$|Shipped |Ready to collect: |Changed a parcel’s tracking )';

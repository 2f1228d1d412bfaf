CREATE EXTENSION IF NOT EXISTS pg_trgm;--> statement-breakpoint
CREATE EXTENSION IF NOT EXISTS unaccent;--> statement-breakpoint
CREATE TABLE "comments" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "comments_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"content_id" integer NOT NULL,
	"user_id" integer,
	"name" text NOT NULL,
	"body" text NOT NULL,
	"stars" integer,
	"approved" boolean NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "comments_stars_in_range" CHECK ("comments"."stars" between 1 and 5)
);
--> statement-breakpoint
CREATE TABLE "content_drafts" (
	"content_id" integer PRIMARY KEY NOT NULL,
	"changes" jsonb NOT NULL,
	"revision" integer NOT NULL,
	"user_id" integer,
	"publish_at" timestamp with time zone,
	"schedule_error" text,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "content_groups" (
	"content_id" integer NOT NULL,
	"group_id" integer NOT NULL,
	CONSTRAINT "content_groups_content_id_group_id_pk" PRIMARY KEY("content_id","group_id")
);
--> statement-breakpoint
CREATE TABLE "content_tags" (
	"content_id" integer NOT NULL,
	"tag_id" integer NOT NULL,
	CONSTRAINT "content_tags_content_id_tag_id_pk" PRIMARY KEY("content_id","tag_id")
);
--> statement-breakpoint
CREATE TABLE "former_urls" (
	"url" text PRIMARY KEY NOT NULL,
	"content_id" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "group_members" (
	"user_id" integer NOT NULL,
	"group_id" integer NOT NULL,
	CONSTRAINT "group_members_user_id_group_id_pk" PRIMARY KEY("user_id","group_id")
);
--> statement-breakpoint
CREATE TABLE "groups" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "groups_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"name" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tags" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "tags_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"slug" text NOT NULL,
	"name" text NOT NULL,
	CONSTRAINT "tags_slug_unique" UNIQUE("slug")
);
--> statement-breakpoint
CREATE TABLE "content_index" (
	"content_id" integer PRIMARY KEY NOT NULL,
	"image" jsonb,
	"detail" text NOT NULL,
	"sort_at" timestamp with time zone,
	"closes_at" timestamp with time zone,
	"excerpt" text NOT NULL,
	"ranked" text[] NOT NULL,
	"folded" text NOT NULL,
	"words" "tsvector" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "media" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"bytes" integer NOT NULL,
	"alt" text DEFAULT '' NOT NULL,
	"width" integer,
	"height" integer,
	"camera" jsonb NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "media_uses" (
	"media_id" uuid NOT NULL,
	"content_id" integer NOT NULL,
	CONSTRAINT "media_uses_media_id_content_id_pk" PRIMARY KEY("media_id","content_id")
);
--> statement-breakpoint
CREATE TABLE "news_versions" (
	"version_id" integer PRIMARY KEY NOT NULL,
	"image" jsonb,
	"author" text DEFAULT '' NOT NULL
);
--> statement-breakpoint
CREATE TABLE "post_versions" (
	"version_id" integer PRIMARY KEY NOT NULL,
	"image" jsonb,
	"author" text DEFAULT '' NOT NULL
);
--> statement-breakpoint
CREATE TABLE "download_versions" (
	"version_id" integer PRIMARY KEY NOT NULL,
	"image" jsonb,
	"file" jsonb,
	"price" bigint
);
--> statement-breakpoint
CREATE TABLE "event_versions" (
	"version_id" integer PRIMARY KEY NOT NULL,
	"image" jsonb,
	"venue" text DEFAULT '' NOT NULL,
	"date" date,
	"start_time" text DEFAULT '' NOT NULL,
	"end_date" date,
	"end_time" text DEFAULT '' NOT NULL,
	"time_zone" text DEFAULT '' NOT NULL,
	"spaces" integer,
	"price" bigint
);
--> statement-breakpoint
CREATE TABLE "gallery_image_versions" (
	"version_id" integer PRIMARY KEY NOT NULL,
	"image" jsonb,
	"caption" text DEFAULT '' NOT NULL,
	"location" text DEFAULT '' NOT NULL,
	"taken_on" date,
	"camera" text DEFAULT '' NOT NULL,
	"lens" text DEFAULT '' NOT NULL,
	"exposure" text DEFAULT '' NOT NULL,
	"price" bigint
);
--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "latitude" double precision;--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "longitude" double precision;--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "author_id" integer;--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "published_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "content_types" ADD COLUMN "enabled" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "content_versions" ADD COLUMN "type" text;--> statement-breakpoint
ALTER TABLE "content_versions" DISABLE TRIGGER immutable;--> statement-breakpoint
UPDATE "content_versions" SET "type" = c.type FROM "content" c WHERE c.id = content_id;--> statement-breakpoint
ALTER TABLE "content_versions" ENABLE TRIGGER immutable;--> statement-breakpoint
ALTER TABLE "content_versions" ALTER COLUMN "type" SET NOT NULL;--> statement-breakpoint
ALTER TABLE "content_versions" ADD COLUMN "author_id" integer;--> statement-breakpoint
ALTER TABLE "shop" ADD COLUMN "appearance" jsonb DEFAULT '{}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "shop" ADD COLUMN "features_off" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "shop" ADD COLUMN "auto_approve" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "comments" ADD CONSTRAINT "comments_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "comments" ADD CONSTRAINT "comments_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_drafts" ADD CONSTRAINT "content_drafts_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_drafts" ADD CONSTRAINT "content_drafts_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_groups" ADD CONSTRAINT "content_groups_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_groups" ADD CONSTRAINT "content_groups_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."groups"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_tags" ADD CONSTRAINT "content_tags_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_tags" ADD CONSTRAINT "content_tags_tag_id_tags_id_fk" FOREIGN KEY ("tag_id") REFERENCES "public"."tags"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "former_urls" ADD CONSTRAINT "former_urls_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "group_members" ADD CONSTRAINT "group_members_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "group_members" ADD CONSTRAINT "group_members_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_index" ADD CONSTRAINT "content_index_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "media_uses" ADD CONSTRAINT "media_uses_media_id_media_id_fk" FOREIGN KEY ("media_id") REFERENCES "public"."media"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "media_uses" ADD CONSTRAINT "media_uses_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "news_versions" ADD CONSTRAINT "news_versions_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "post_versions" ADD CONSTRAINT "post_versions_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "download_versions" ADD CONSTRAINT "download_versions_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "event_versions" ADD CONSTRAINT "event_versions_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gallery_image_versions" ADD CONSTRAINT "gallery_image_versions_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "comments_content_id_index" ON "comments" USING btree ("content_id");--> statement-breakpoint
CREATE INDEX "comments_user_id_index" ON "comments" USING btree ("user_id");--> statement-breakpoint
CREATE UNIQUE INDEX "comments_one_rating_each" ON "comments" USING btree ("content_id","user_id") WHERE "comments"."stars" is not null;--> statement-breakpoint
CREATE INDEX "content_tags_tag_id_index" ON "content_tags" USING btree ("tag_id");--> statement-breakpoint
CREATE UNIQUE INDEX "groups_name_unique" ON "groups" USING btree (lower("name"));--> statement-breakpoint
CREATE INDEX "content_index_words_index" ON "content_index" USING gin ("words");--> statement-breakpoint
CREATE INDEX "content_index_folded_index" ON "content_index" USING gin ("folded" gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "media_uses_content_id_index" ON "media_uses" USING btree ("content_id");--> statement-breakpoint
ALTER TABLE "content" ADD CONSTRAINT "content_author_id_users_id_fk" FOREIGN KEY ("author_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
UPDATE "content" SET "published_at" = "created_at" WHERE "active";--> statement-breakpoint
CREATE TRIGGER announce AFTER UPDATE ON content_types FOR EACH ROW EXECUTE FUNCTION announce_public_change();--> statement-breakpoint
-- A comment that waits for approval changes no page, so spam cannot empty the cache.
CREATE TRIGGER announce_added AFTER INSERT ON comments FOR EACH ROW WHEN (NEW.approved) EXECUTE FUNCTION announce_public_change();--> statement-breakpoint
CREATE TRIGGER announce AFTER UPDATE OR DELETE ON comments FOR EACH ROW EXECUTE FUNCTION announce_public_change();--> statement-breakpoint
-- Payment makes a reviewer a verified buyer.
CREATE TRIGGER announce AFTER UPDATE OF status ON orders FOR EACH ROW WHEN (NEW.user_id IS NOT NULL) EXECUTE FUNCTION announce_public_change();

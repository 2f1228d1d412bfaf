DROP INDEX "content_restricted";--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "inherits_access" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "restricted_by" integer[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
CREATE INDEX "content_restricted" ON "content" USING btree ("id") WHERE "content"."secure" or "content"."restricted_by" <> '{}';--> statement-breakpoint

-- Until now a page ignored its parent's restriction. Those that a shop already has go on doing so, so nobody loses access.
UPDATE content child SET inherits_access = false FROM content parent WHERE parent.id = child.parent_id AND parent.secure;

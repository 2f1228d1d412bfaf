CREATE TABLE "wordings" (
	"language" text NOT NULL,
	"key" text NOT NULL,
	"text" text NOT NULL,
	CONSTRAINT "wordings_language_key_pk" PRIMARY KEY("language","key")
);
--> statement-breakpoint
ALTER TABLE "shop" ADD COLUMN "wordings_version" uuid;--> statement-breakpoint
SELECT announce_changes_to('wordings', '0');

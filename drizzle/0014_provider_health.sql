CREATE TABLE "provider_health" (
	"provider" text PRIMARY KEY NOT NULL,
	"connected_at" timestamp with time zone,
	"is_key_checked" boolean DEFAULT false NOT NULL,
	"key_problem" text,
	"checkout_problem" text,
	"misses_events" boolean DEFAULT false NOT NULL,
	"misses_dispute_events" boolean DEFAULT false NOT NULL,
	"refunds_read_at" timestamp with time zone,
	"disputes_read_at" timestamp with time zone
);

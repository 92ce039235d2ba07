CREATE TABLE "admin_sessions" (
	"hash" text PRIMARY KEY NOT NULL,
	"expires_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "bulk_rows" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"run_id" text NOT NULL,
	"number" bigint NOT NULL,
	"order_number" text NOT NULL,
	"order_id" text,
	"action" text,
	"amount" bigint,
	"carrier" text,
	"tracking_number" text,
	"reference" text,
	"key" text NOT NULL,
	"state" text NOT NULL,
	"message" text DEFAULT '' NOT NULL,
	"instruction_id" bigint,
	"operation_id" bigint
);
--> statement-breakpoint
CREATE TABLE "bulk_runs" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"encoding" text,
	"stage" text NOT NULL,
	"size" bigint NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "cart_lines" (
	"cart_id" text NOT NULL,
	"sku" text NOT NULL,
	"quantity" bigint NOT NULL,
	"added_at" bigint NOT NULL,
	CONSTRAINT "cart_lines_cart_id_sku_pk" PRIMARY KEY("cart_id","sku")
);
--> statement-breakpoint
CREATE TABLE "catalog" (
	"id" bigint PRIMARY KEY NOT NULL,
	"version" text NOT NULL,
	"demo" text
);
--> statement-breakpoint
CREATE TABLE "categories" (
	"slug" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"position" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "downloads" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"content" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "images" (
	"id" text PRIMARY KEY NOT NULL,
	"content_type" text NOT NULL,
	"content" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "listings" (
	"product_id" text NOT NULL,
	"region" text NOT NULL,
	"kind" text NOT NULL,
	"category" text,
	"rank" bigint NOT NULL,
	"price" bigint NOT NULL,
	"sort_title" text NOT NULL,
	"search_text" text NOT NULL,
	CONSTRAINT "listings_product_id_region_pk" PRIMARY KEY("product_id","region")
);
--> statement-breakpoint
CREATE TABLE "prices" (
	"sku" text NOT NULL,
	"currency" text NOT NULL,
	"amount" bigint NOT NULL,
	"compare_at" bigint,
	CONSTRAINT "prices_sku_currency_pk" PRIMARY KEY("sku","currency")
);
--> statement-breakpoint
CREATE TABLE "products" (
	"id" text PRIMARY KEY NOT NULL,
	"slug" text NOT NULL,
	"kind" text NOT NULL,
	"ships" boolean NOT NULL,
	"title" text NOT NULL,
	"description" text NOT NULL,
	"category" text,
	"options" text NOT NULL,
	"images" text NOT NULL,
	"download_id" text,
	"published" boolean NOT NULL,
	"featured" boolean NOT NULL,
	"position" bigint NOT NULL,
	"created_at" bigint NOT NULL,
	"keywords" text DEFAULT '' NOT NULL,
	"revision" bigint DEFAULT 0 NOT NULL,
	CONSTRAINT "products_slug_unique" UNIQUE("slug")
);
--> statement-breakpoint
CREATE TABLE "variants" (
	"sku" text PRIMARY KEY NOT NULL,
	"product_id" text NOT NULL,
	"position" bigint NOT NULL,
	"options" text NOT NULL,
	"stock" bigint NOT NULL,
	"interval" text,
	"trial_days" bigint DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "customers" (
	"id" text PRIMARY KEY NOT NULL,
	"amazon_user_id" text NOT NULL,
	"name" text,
	"email" text,
	"points" bigint DEFAULT 0 NOT NULL,
	"created_at" bigint NOT NULL,
	CONSTRAINT "customers_amazonUserId_unique" UNIQUE("amazon_user_id")
);
--> statement-breakpoint
CREATE TABLE "mails" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"key" text NOT NULL,
	"recipient" text NOT NULL,
	"subject" text NOT NULL,
	"text" text NOT NULL,
	"html" text NOT NULL,
	"created_at" bigint NOT NULL,
	"sent_at" bigint,
	CONSTRAINT "mails_key_unique" UNIQUE("key")
);
--> statement-breakpoint
CREATE TABLE "checkouts" (
	"amazon_id" text PRIMARY KEY NOT NULL,
	"cart_id" text NOT NULL,
	"order_id" text NOT NULL,
	"order_number" text NOT NULL,
	"amazon_user_id" text,
	"created_at" bigint NOT NULL,
	CONSTRAINT "checkouts_orderId_unique" UNIQUE("order_id"),
	CONSTRAINT "checkouts_orderNumber_unique" UNIQUE("order_number")
);
--> statement-breakpoint
CREATE TABLE "instructions" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"order_id" text NOT NULL,
	"key" text NOT NULL,
	"request" text NOT NULL,
	"kind" text NOT NULL,
	"state" text NOT NULL,
	"amount" bigint NOT NULL,
	"extra" bigint DEFAULT 0 NOT NULL,
	"units" text NOT NULL,
	"carrier" text,
	"tracking_number" text,
	"note" text,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "order_events" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"order_id" text NOT NULL,
	"at" bigint NOT NULL,
	"kind" text NOT NULL,
	"amount" bigint,
	"details" text NOT NULL,
	"needs_attention" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "orders" (
	"id" text PRIMARY KEY NOT NULL,
	"number" text NOT NULL,
	"access_key" text NOT NULL,
	"customer_id" text,
	"cart_id" text,
	"paying_cart_id" text,
	"quote_id" text,
	"flow" text NOT NULL,
	"permission_id" text NOT NULL,
	"bill" text NOT NULL,
	"name" text,
	"email" text,
	"shipping_address" text,
	"wishes" text,
	"keywords" text DEFAULT '' NOT NULL,
	"status" text NOT NULL,
	"waiting_for" text,
	"problem" text,
	"deadline" bigint,
	"disputed" boolean DEFAULT false NOT NULL,
	"intent" text NOT NULL,
	"confirmation" text,
	"secured" boolean DEFAULT false NOT NULL,
	"asynchronous" boolean NOT NULL,
	"setbacks" bigint DEFAULT 0 NOT NULL,
	"retry_at" bigint,
	"placed_at" bigint NOT NULL,
	"accepted_at" bigint,
	"check_at" bigint,
	CONSTRAINT "orders_number_unique" UNIQUE("number"),
	CONSTRAINT "orders_payingCartId_unique" UNIQUE("paying_cart_id")
);
--> statement-breakpoint
CREATE TABLE "quotes" (
	"id" text PRIMARY KEY NOT NULL,
	"amazon_id" text NOT NULL,
	"flow" text NOT NULL,
	"choices" text NOT NULL,
	"bill" text NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "charges" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"payment_id" text NOT NULL,
	"amazon_id" text NOT NULL,
	"capture_id" text,
	"state" text NOT NULL,
	"reason" text,
	"amount" bigint NOT NULL,
	"captured" bigint NOT NULL,
	"expires_at" bigint,
	CONSTRAINT "charges_amazonId_unique" UNIQUE("amazon_id")
);
--> statement-breakpoint
CREATE TABLE "exchanges" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"payment_id" text NOT NULL,
	"at" bigint NOT NULL,
	"action" text NOT NULL,
	"request" text NOT NULL,
	"response" text,
	"status" bigint,
	"error" text,
	"duration_ms" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "feeds" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"action" text NOT NULL,
	"state" text NOT NULL,
	"size" bigint DEFAULT 0 NOT NULL,
	"amazon_id" text,
	"report_id" text,
	"error" text,
	"created_at" bigint NOT NULL,
	"check_at" bigint,
	"leased_until" bigint,
	CONSTRAINT "feeds_amazonId_unique" UNIQUE("amazon_id")
);
--> statement-breakpoint
CREATE TABLE "notifications" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"message_id" text,
	"at" bigint NOT NULL,
	"outcome" text NOT NULL,
	"type" text NOT NULL,
	"object_id" text,
	"payment_id" text,
	"body" text NOT NULL,
	CONSTRAINT "notifications_messageId_unique" UNIQUE("message_id")
);
--> statement-breakpoint
CREATE TABLE "operations" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"reference_id" text NOT NULL,
	"payment_id" text NOT NULL,
	"permission_id" text NOT NULL,
	"purpose" text,
	"call" text NOT NULL,
	"state" text NOT NULL,
	"error" text,
	"leased_until" bigint,
	"queue" text,
	"feed_id" bigint,
	"created_at" bigint NOT NULL,
	CONSTRAINT "operations_referenceId_unique" UNIQUE("reference_id")
);
--> statement-breakpoint
CREATE TABLE "permissions" (
	"id" text PRIMARY KEY NOT NULL,
	"protocol" text NOT NULL,
	"environment" text NOT NULL,
	"region" text NOT NULL,
	"kind" text NOT NULL,
	"currency" text NOT NULL,
	"session_id" text,
	"amazon_id" text,
	"state" text NOT NULL,
	"reason" text,
	"setback" text,
	"authenticated" boolean DEFAULT false NOT NULL,
	"amount_limit" bigint,
	"amount_left" bigint,
	"buyer" text,
	"shipping_address" text,
	"seen_at" bigint,
	CONSTRAINT "permissions_sessionId_unique" UNIQUE("session_id"),
	CONSTRAINT "permissions_amazonId_unique" UNIQUE("amazon_id")
);
--> statement-breakpoint
CREATE TABLE "refunds" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"payment_id" text NOT NULL,
	"amazon_id" text NOT NULL,
	"capture_id" text NOT NULL,
	"state" text NOT NULL,
	"reason" text,
	"amount" bigint NOT NULL,
	"forced" boolean NOT NULL,
	CONSTRAINT "refunds_amazonId_unique" UNIQUE("amazon_id")
);
--> statement-breakpoint
CREATE TABLE "holds" (
	"cart_id" text PRIMARY KEY NOT NULL,
	"customer_id" text,
	"code" text,
	"points" bigint NOT NULL,
	"expires_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "point_entries" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"customer_id" text NOT NULL,
	"order_id" text NOT NULL,
	"kind" text NOT NULL,
	"points" bigint NOT NULL,
	"at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "promotions" (
	"code" text PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"value" bigint NOT NULL,
	"currency" text,
	"expires_at" bigint,
	"use_limit" bigint,
	"uses" bigint DEFAULT 0 NOT NULL,
	"active" boolean NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "restores" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"replaced_file" text,
	"caught_up_at" bigint
);
--> statement-breakpoint
CREATE TABLE "strays" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"amazon_id" text NOT NULL,
	"order_number" text,
	"state" text NOT NULL,
	"currency" text NOT NULL,
	"total" bigint,
	"captured" bigint NOT NULL,
	"found_at" bigint NOT NULL,
	"handled" boolean DEFAULT false NOT NULL,
	CONSTRAINT "strays_orderNumber_unique" UNIQUE("order_number")
);
--> statement-breakpoint
CREATE TABLE "periods" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"subscription_id" text NOT NULL,
	"order_id" text NOT NULL,
	"revision" bigint NOT NULL,
	"starts_on" text NOT NULL,
	"ends_on" text NOT NULL,
	"price" bigint NOT NULL,
	"credit" bigint NOT NULL,
	CONSTRAINT "periods_orderId_unique" UNIQUE("order_id")
);
--> statement-breakpoint
CREATE TABLE "subscription_events" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"subscription_id" text NOT NULL,
	"at" bigint NOT NULL,
	"kind" text NOT NULL,
	"key" text,
	"request" text
);
--> statement-breakpoint
CREATE TABLE "subscriptions" (
	"id" text PRIMARY KEY NOT NULL,
	"amazon_user_id" text,
	"status" text NOT NULL,
	"plan" text NOT NULL,
	"revision" bigint DEFAULT 0 NOT NULL,
	"credit" bigint DEFAULT 0 NOT NULL,
	"anchor" text NOT NULL,
	"renews_on" text NOT NULL,
	"open_order_id" text,
	"trouble" text,
	"challenge_until" bigint,
	"created_at" bigint NOT NULL,
	"check_at" bigint
);
--> statement-breakpoint
CREATE TABLE "buckets" (
	"key" text PRIMARY KEY NOT NULL,
	"full_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "jobs" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"key" text,
	"gathers" boolean DEFAULT false NOT NULL,
	"payload" text NOT NULL,
	"state" text NOT NULL,
	"run_at" bigint NOT NULL,
	"leased_until" bigint,
	"attempts" bigint DEFAULT 0 NOT NULL,
	"last_error" text,
	CONSTRAINT "jobs_key_unique" UNIQUE("key")
);
--> statement-breakpoint
ALTER TABLE "bulk_rows" ADD CONSTRAINT "bulk_rows_run_id_bulk_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."bulk_runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cart_lines" ADD CONSTRAINT "cart_lines_sku_variants_sku_fk" FOREIGN KEY ("sku") REFERENCES "public"."variants"("sku") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "listings" ADD CONSTRAINT "listings_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "prices" ADD CONSTRAINT "prices_sku_variants_sku_fk" FOREIGN KEY ("sku") REFERENCES "public"."variants"("sku") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "products" ADD CONSTRAINT "products_category_categories_slug_fk" FOREIGN KEY ("category") REFERENCES "public"."categories"("slug") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "products" ADD CONSTRAINT "products_download_id_downloads_id_fk" FOREIGN KEY ("download_id") REFERENCES "public"."downloads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "variants" ADD CONSTRAINT "variants_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "instructions" ADD CONSTRAINT "instructions_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_events" ADD CONSTRAINT "order_events_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "orders" ADD CONSTRAINT "orders_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "orders" ADD CONSTRAINT "orders_permission_id_permissions_id_fk" FOREIGN KEY ("permission_id") REFERENCES "public"."permissions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "quotes" ADD CONSTRAINT "quotes_amazon_id_checkouts_amazon_id_fk" FOREIGN KEY ("amazon_id") REFERENCES "public"."checkouts"("amazon_id") ON DELETE cascade ON UPDATE cascade;--> statement-breakpoint
ALTER TABLE "operations" ADD CONSTRAINT "operations_permission_id_permissions_id_fk" FOREIGN KEY ("permission_id") REFERENCES "public"."permissions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "holds" ADD CONSTRAINT "holds_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "holds" ADD CONSTRAINT "holds_code_promotions_code_fk" FOREIGN KEY ("code") REFERENCES "public"."promotions"("code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "point_entries" ADD CONSTRAINT "point_entries_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "point_entries" ADD CONSTRAINT "point_entries_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "periods" ADD CONSTRAINT "periods_subscription_id_subscriptions_id_fk" FOREIGN KEY ("subscription_id") REFERENCES "public"."subscriptions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "periods" ADD CONSTRAINT "periods_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "subscription_events" ADD CONSTRAINT "subscription_events_subscription_id_subscriptions_id_fk" FOREIGN KEY ("subscription_id") REFERENCES "public"."subscriptions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD CONSTRAINT "subscriptions_id_orders_id_fk" FOREIGN KEY ("id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD CONSTRAINT "subscriptions_open_order_id_orders_id_fk" FOREIGN KEY ("open_order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "bulk_rows_number" ON "bulk_rows" USING btree ("run_id","number");--> statement-breakpoint
CREATE INDEX "bulk_rows_state" ON "bulk_rows" USING btree ("run_id","state","order_number","number");--> statement-breakpoint
CREATE INDEX "bulk_runs_stage" ON "bulk_runs" USING btree ("stage","created_at");--> statement-breakpoint
CREATE INDEX "listings_rank" ON "listings" USING btree ("region","rank");--> statement-breakpoint
CREATE INDEX "listings_price" ON "listings" USING btree ("region","price");--> statement-breakpoint
CREATE INDEX "listings_title" ON "listings" USING btree ("region","sort_title");--> statement-breakpoint
CREATE INDEX "products_position" ON "products" USING btree ("position");--> statement-breakpoint
CREATE INDEX "products_category" ON "products" USING btree ("category");--> statement-breakpoint
CREATE INDEX "products_download" ON "products" USING btree ("download_id");--> statement-breakpoint
CREATE INDEX "variants_product" ON "variants" USING btree ("product_id");--> statement-breakpoint
CREATE INDEX "checkouts_created" ON "checkouts" USING btree ("created_at");--> statement-breakpoint
CREATE UNIQUE INDEX "instructions_key" ON "instructions" USING btree ("order_id","key");--> statement-breakpoint
CREATE INDEX "order_events_order" ON "order_events" USING btree ("order_id");--> statement-breakpoint
CREATE INDEX "order_events_kind" ON "order_events" USING btree ("kind","at");--> statement-breakpoint
CREATE INDEX "order_events_attention" ON "order_events" USING btree ("needs_attention");--> statement-breakpoint
CREATE INDEX "orders_check" ON "orders" USING btree ("check_at");--> statement-breakpoint
CREATE INDEX "orders_placed" ON "orders" USING btree ("placed_at");--> statement-breakpoint
CREATE INDEX "orders_status" ON "orders" USING btree ("status","placed_at");--> statement-breakpoint
CREATE INDEX "orders_waiting" ON "orders" USING btree ("waiting_for");--> statement-breakpoint
CREATE INDEX "orders_customer" ON "orders" USING btree ("customer_id","placed_at");--> statement-breakpoint
CREATE INDEX "orders_permission" ON "orders" USING btree ("permission_id");--> statement-breakpoint
CREATE INDEX "quotes_checkout" ON "quotes" USING btree ("amazon_id");--> statement-breakpoint
CREATE INDEX "charges_payment" ON "charges" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "charges_open" ON "charges" USING btree ("state","expires_at");--> statement-breakpoint
CREATE INDEX "exchanges_payment" ON "exchanges" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "feeds_check" ON "feeds" USING btree ("check_at");--> statement-breakpoint
CREATE INDEX "notifications_payment" ON "notifications" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "notifications_outcome" ON "notifications" USING btree ("outcome","at");--> statement-breakpoint
CREATE INDEX "operations_payment" ON "operations" USING btree ("payment_id");--> statement-breakpoint
CREATE UNIQUE INDEX "operations_one_at_a_time" ON "operations" USING btree ("permission_id") WHERE state = 'unresolved';--> statement-breakpoint
CREATE INDEX "operations_queue" ON "operations" USING btree ("queue","feed_id","id") WHERE state = 'unresolved';--> statement-breakpoint
CREATE INDEX "refunds_payment" ON "refunds" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "holds_code" ON "holds" USING btree ("code");--> statement-breakpoint
CREATE INDEX "holds_customer" ON "holds" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "point_entries_customer" ON "point_entries" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "point_entries_order" ON "point_entries" USING btree ("order_id");--> statement-breakpoint
CREATE INDEX "strays_amazon" ON "strays" USING btree ("amazon_id");--> statement-breakpoint
CREATE INDEX "periods_subscription" ON "periods" USING btree ("subscription_id");--> statement-breakpoint
CREATE UNIQUE INDEX "subscription_events_key" ON "subscription_events" USING btree ("subscription_id","key");--> statement-breakpoint
CREATE INDEX "subscriptions_check" ON "subscriptions" USING btree ("check_at");--> statement-breakpoint
CREATE INDEX "subscriptions_created" ON "subscriptions" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "subscriptions_user" ON "subscriptions" USING btree ("amazon_user_id");--> statement-breakpoint
CREATE INDEX "jobs_due" ON "jobs" USING btree ("state","run_at");
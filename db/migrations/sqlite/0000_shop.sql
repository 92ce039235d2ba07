CREATE TABLE `admin_sessions` (
	`hash` text PRIMARY KEY NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `bulk_rows` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`run_id` text NOT NULL,
	`number` integer NOT NULL,
	`order_number` text NOT NULL,
	`order_id` text,
	`action` text,
	`amount` integer,
	`carrier` text,
	`tracking_number` text,
	`reference` text,
	`key` text NOT NULL,
	`state` text NOT NULL,
	`message` text DEFAULT '' NOT NULL,
	`instruction_id` integer,
	`operation_id` integer,
	FOREIGN KEY (`run_id`) REFERENCES `bulk_runs`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `bulk_rows_number` ON `bulk_rows` (`run_id`,`number`);--> statement-breakpoint
CREATE INDEX `bulk_rows_state` ON `bulk_rows` (`run_id`,`state`,`order_number`,`number`);--> statement-breakpoint
CREATE TABLE `bulk_runs` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`encoding` text,
	`stage` text NOT NULL,
	`size` integer NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `bulk_runs_stage` ON `bulk_runs` (`stage`,`created_at`);--> statement-breakpoint
CREATE TABLE `cart_lines` (
	`cart_id` text NOT NULL,
	`sku` text NOT NULL,
	`quantity` integer NOT NULL,
	`added_at` integer NOT NULL,
	PRIMARY KEY(`cart_id`, `sku`),
	FOREIGN KEY (`sku`) REFERENCES `variants`(`sku`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `catalog` (
	`id` integer PRIMARY KEY NOT NULL,
	`version` text NOT NULL,
	`demo` text
);
--> statement-breakpoint
CREATE TABLE `categories` (
	`slug` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`position` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `downloads` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`content` blob NOT NULL
);
--> statement-breakpoint
CREATE TABLE `images` (
	`id` text PRIMARY KEY NOT NULL,
	`content_type` text NOT NULL,
	`content` blob NOT NULL
);
--> statement-breakpoint
CREATE TABLE `listings` (
	`product_id` text NOT NULL,
	`region` text NOT NULL,
	`kind` text NOT NULL,
	`category` text,
	`rank` integer NOT NULL,
	`price` integer NOT NULL,
	`sort_title` text NOT NULL,
	`search_text` text NOT NULL,
	PRIMARY KEY(`product_id`, `region`),
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `listings_rank` ON `listings` (`region`,`rank`);--> statement-breakpoint
CREATE INDEX `listings_price` ON `listings` (`region`,`price`);--> statement-breakpoint
CREATE INDEX `listings_title` ON `listings` (`region`,`sort_title`);--> statement-breakpoint
CREATE TABLE `prices` (
	`sku` text NOT NULL,
	`currency` text NOT NULL,
	`amount` integer NOT NULL,
	`compare_at` integer,
	PRIMARY KEY(`sku`, `currency`),
	FOREIGN KEY (`sku`) REFERENCES `variants`(`sku`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `products` (
	`id` text PRIMARY KEY NOT NULL,
	`slug` text NOT NULL,
	`kind` text NOT NULL,
	`ships` integer NOT NULL,
	`title` text NOT NULL,
	`description` text NOT NULL,
	`category` text,
	`options` text NOT NULL,
	`images` text NOT NULL,
	`download_id` text,
	`published` integer NOT NULL,
	`featured` integer NOT NULL,
	`position` integer NOT NULL,
	`created_at` integer NOT NULL,
	`keywords` text DEFAULT '' NOT NULL,
	`revision` integer DEFAULT 0 NOT NULL,
	FOREIGN KEY (`category`) REFERENCES `categories`(`slug`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`download_id`) REFERENCES `downloads`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `products_slug_unique` ON `products` (`slug`);--> statement-breakpoint
CREATE INDEX `products_position` ON `products` (`position`);--> statement-breakpoint
CREATE INDEX `products_category` ON `products` (`category`);--> statement-breakpoint
CREATE INDEX `products_download` ON `products` (`download_id`);--> statement-breakpoint
CREATE TABLE `variants` (
	`sku` text PRIMARY KEY NOT NULL,
	`product_id` text NOT NULL,
	`position` integer NOT NULL,
	`options` text NOT NULL,
	`stock` integer NOT NULL,
	`interval` text,
	`trial_days` integer DEFAULT 0 NOT NULL,
	FOREIGN KEY (`product_id`) REFERENCES `products`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `variants_product` ON `variants` (`product_id`);--> statement-breakpoint
CREATE TABLE `customers` (
	`id` text PRIMARY KEY NOT NULL,
	`amazon_user_id` text NOT NULL,
	`name` text,
	`email` text,
	`points` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `customers_amazonUserId_unique` ON `customers` (`amazon_user_id`);--> statement-breakpoint
CREATE TABLE `mails` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`key` text NOT NULL,
	`recipient` text NOT NULL,
	`subject` text NOT NULL,
	`text` text NOT NULL,
	`html` text NOT NULL,
	`created_at` integer NOT NULL,
	`sent_at` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `mails_key_unique` ON `mails` (`key`);--> statement-breakpoint
CREATE TABLE `checkouts` (
	`amazon_id` text PRIMARY KEY NOT NULL,
	`cart_id` text NOT NULL,
	`order_id` text NOT NULL,
	`order_number` text NOT NULL,
	`amazon_user_id` text,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `checkouts_orderId_unique` ON `checkouts` (`order_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `checkouts_orderNumber_unique` ON `checkouts` (`order_number`);--> statement-breakpoint
CREATE INDEX `checkouts_created` ON `checkouts` (`created_at`);--> statement-breakpoint
CREATE TABLE `instructions` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` text NOT NULL,
	`key` text NOT NULL,
	`request` text NOT NULL,
	`kind` text NOT NULL,
	`state` text NOT NULL,
	`amount` integer NOT NULL,
	`extra` integer DEFAULT 0 NOT NULL,
	`units` text NOT NULL,
	`carrier` text,
	`tracking_number` text,
	`note` text,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `instructions_key` ON `instructions` (`order_id`,`key`);--> statement-breakpoint
CREATE TABLE `order_events` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` text NOT NULL,
	`at` integer NOT NULL,
	`kind` text NOT NULL,
	`amount` integer,
	`details` text NOT NULL,
	`needs_attention` integer NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `order_events_order` ON `order_events` (`order_id`);--> statement-breakpoint
CREATE INDEX `order_events_kind` ON `order_events` (`kind`,`at`);--> statement-breakpoint
CREATE INDEX `order_events_attention` ON `order_events` (`needs_attention`);--> statement-breakpoint
CREATE TABLE `orders` (
	`id` text PRIMARY KEY NOT NULL,
	`number` text NOT NULL,
	`access_key` text NOT NULL,
	`customer_id` text,
	`cart_id` text,
	`paying_cart_id` text,
	`quote_id` text,
	`flow` text NOT NULL,
	`permission_id` text NOT NULL,
	`bill` text NOT NULL,
	`name` text,
	`email` text,
	`shipping_address` text,
	`wishes` text,
	`keywords` text DEFAULT '' NOT NULL,
	`status` text NOT NULL,
	`waiting_for` text,
	`problem` text,
	`deadline` integer,
	`disputed` integer DEFAULT false NOT NULL,
	`intent` text NOT NULL,
	`confirmation` text,
	`secured` integer DEFAULT false NOT NULL,
	`asynchronous` integer NOT NULL,
	`setbacks` integer DEFAULT 0 NOT NULL,
	`retry_at` integer,
	`placed_at` integer NOT NULL,
	`accepted_at` integer,
	`check_at` integer,
	FOREIGN KEY (`customer_id`) REFERENCES `customers`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`permission_id`) REFERENCES `permissions`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `orders_number_unique` ON `orders` (`number`);--> statement-breakpoint
CREATE UNIQUE INDEX `orders_payingCartId_unique` ON `orders` (`paying_cart_id`);--> statement-breakpoint
CREATE INDEX `orders_check` ON `orders` (`check_at`);--> statement-breakpoint
CREATE INDEX `orders_placed` ON `orders` (`placed_at`);--> statement-breakpoint
CREATE INDEX `orders_status` ON `orders` (`status`,`placed_at`);--> statement-breakpoint
CREATE INDEX `orders_waiting` ON `orders` (`waiting_for`);--> statement-breakpoint
CREATE INDEX `orders_customer` ON `orders` (`customer_id`,`placed_at`);--> statement-breakpoint
CREATE INDEX `orders_permission` ON `orders` (`permission_id`);--> statement-breakpoint
CREATE TABLE `quotes` (
	`id` text PRIMARY KEY NOT NULL,
	`amazon_id` text NOT NULL,
	`flow` text NOT NULL,
	`choices` text NOT NULL,
	`bill` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`amazon_id`) REFERENCES `checkouts`(`amazon_id`) ON UPDATE cascade ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `quotes_checkout` ON `quotes` (`amazon_id`);--> statement-breakpoint
CREATE TABLE `charges` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`payment_id` text NOT NULL,
	`amazon_id` text NOT NULL,
	`capture_id` text,
	`state` text NOT NULL,
	`reason` text,
	`amount` integer NOT NULL,
	`captured` integer NOT NULL,
	`expires_at` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `charges_amazonId_unique` ON `charges` (`amazon_id`);--> statement-breakpoint
CREATE INDEX `charges_payment` ON `charges` (`payment_id`);--> statement-breakpoint
CREATE INDEX `charges_open` ON `charges` (`state`,`expires_at`);--> statement-breakpoint
CREATE TABLE `exchanges` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`payment_id` text NOT NULL,
	`at` integer NOT NULL,
	`action` text NOT NULL,
	`request` text NOT NULL,
	`response` text,
	`status` integer,
	`error` text,
	`duration_ms` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `exchanges_payment` ON `exchanges` (`payment_id`);--> statement-breakpoint
CREATE TABLE `feeds` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`action` text NOT NULL,
	`state` text NOT NULL,
	`size` integer DEFAULT 0 NOT NULL,
	`amazon_id` text,
	`report_id` text,
	`error` text,
	`created_at` integer NOT NULL,
	`check_at` integer,
	`leased_until` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `feeds_amazonId_unique` ON `feeds` (`amazon_id`);--> statement-breakpoint
CREATE INDEX `feeds_check` ON `feeds` (`check_at`);--> statement-breakpoint
CREATE TABLE `notifications` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`message_id` text,
	`at` integer NOT NULL,
	`outcome` text NOT NULL,
	`type` text NOT NULL,
	`object_id` text,
	`payment_id` text,
	`body` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `notifications_messageId_unique` ON `notifications` (`message_id`);--> statement-breakpoint
CREATE INDEX `notifications_payment` ON `notifications` (`payment_id`);--> statement-breakpoint
CREATE INDEX `notifications_outcome` ON `notifications` (`outcome`,`at`);--> statement-breakpoint
CREATE TABLE `operations` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`reference_id` text NOT NULL,
	`payment_id` text NOT NULL,
	`permission_id` text NOT NULL,
	`purpose` text,
	`call` text NOT NULL,
	`state` text NOT NULL,
	`error` text,
	`leased_until` integer,
	`queue` text,
	`feed_id` integer,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`permission_id`) REFERENCES `permissions`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `operations_referenceId_unique` ON `operations` (`reference_id`);--> statement-breakpoint
CREATE INDEX `operations_payment` ON `operations` (`payment_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `operations_one_at_a_time` ON `operations` (`permission_id`) WHERE state = 'unresolved';--> statement-breakpoint
CREATE INDEX `operations_queue` ON `operations` (`queue`,`feed_id`,`id`) WHERE state = 'unresolved';--> statement-breakpoint
CREATE TABLE `permissions` (
	`id` text PRIMARY KEY NOT NULL,
	`protocol` text NOT NULL,
	`environment` text NOT NULL,
	`region` text NOT NULL,
	`kind` text NOT NULL,
	`currency` text NOT NULL,
	`session_id` text,
	`amazon_id` text,
	`state` text NOT NULL,
	`reason` text,
	`setback` text,
	`authenticated` integer DEFAULT false NOT NULL,
	`amount_limit` integer,
	`amount_left` integer,
	`buyer` text,
	`shipping_address` text,
	`seen_at` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `permissions_sessionId_unique` ON `permissions` (`session_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `permissions_amazonId_unique` ON `permissions` (`amazon_id`);--> statement-breakpoint
CREATE TABLE `refunds` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`payment_id` text NOT NULL,
	`amazon_id` text NOT NULL,
	`capture_id` text NOT NULL,
	`state` text NOT NULL,
	`reason` text,
	`amount` integer NOT NULL,
	`forced` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `refunds_amazonId_unique` ON `refunds` (`amazon_id`);--> statement-breakpoint
CREATE INDEX `refunds_payment` ON `refunds` (`payment_id`);--> statement-breakpoint
CREATE TABLE `holds` (
	`cart_id` text PRIMARY KEY NOT NULL,
	`customer_id` text,
	`code` text,
	`points` integer NOT NULL,
	`expires_at` integer NOT NULL,
	FOREIGN KEY (`customer_id`) REFERENCES `customers`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`code`) REFERENCES `promotions`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `holds_code` ON `holds` (`code`);--> statement-breakpoint
CREATE INDEX `holds_customer` ON `holds` (`customer_id`);--> statement-breakpoint
CREATE TABLE `point_entries` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`customer_id` text NOT NULL,
	`order_id` text NOT NULL,
	`kind` text NOT NULL,
	`points` integer NOT NULL,
	`at` integer NOT NULL,
	FOREIGN KEY (`customer_id`) REFERENCES `customers`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `point_entries_customer` ON `point_entries` (`customer_id`);--> statement-breakpoint
CREATE INDEX `point_entries_order` ON `point_entries` (`order_id`);--> statement-breakpoint
CREATE TABLE `promotions` (
	`code` text PRIMARY KEY NOT NULL,
	`kind` text NOT NULL,
	`value` integer NOT NULL,
	`currency` text,
	`expires_at` integer,
	`use_limit` integer,
	`uses` integer DEFAULT 0 NOT NULL,
	`active` integer NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `restores` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`replaced_file` text,
	`caught_up_at` integer
);
--> statement-breakpoint
CREATE TABLE `strays` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`amazon_id` text NOT NULL,
	`order_number` text,
	`state` text NOT NULL,
	`currency` text NOT NULL,
	`total` integer,
	`captured` integer NOT NULL,
	`found_at` integer NOT NULL,
	`handled` integer DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `strays_orderNumber_unique` ON `strays` (`order_number`);--> statement-breakpoint
CREATE INDEX `strays_amazon` ON `strays` (`amazon_id`);--> statement-breakpoint
CREATE TABLE `periods` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`subscription_id` text NOT NULL,
	`order_id` text NOT NULL,
	`revision` integer NOT NULL,
	`starts_on` text NOT NULL,
	`ends_on` text NOT NULL,
	`price` integer NOT NULL,
	`credit` integer NOT NULL,
	FOREIGN KEY (`subscription_id`) REFERENCES `subscriptions`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `periods_orderId_unique` ON `periods` (`order_id`);--> statement-breakpoint
CREATE INDEX `periods_subscription` ON `periods` (`subscription_id`);--> statement-breakpoint
CREATE TABLE `subscription_events` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`subscription_id` text NOT NULL,
	`at` integer NOT NULL,
	`kind` text NOT NULL,
	`key` text,
	`request` text,
	FOREIGN KEY (`subscription_id`) REFERENCES `subscriptions`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `subscription_events_key` ON `subscription_events` (`subscription_id`,`key`);--> statement-breakpoint
CREATE TABLE `subscriptions` (
	`id` text PRIMARY KEY NOT NULL,
	`amazon_user_id` text,
	`status` text NOT NULL,
	`plan` text NOT NULL,
	`revision` integer DEFAULT 0 NOT NULL,
	`credit` integer DEFAULT 0 NOT NULL,
	`anchor` text NOT NULL,
	`renews_on` text NOT NULL,
	`open_order_id` text,
	`trouble` text,
	`challenge_until` integer,
	`created_at` integer NOT NULL,
	`check_at` integer,
	FOREIGN KEY (`id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`open_order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `subscriptions_check` ON `subscriptions` (`check_at`);--> statement-breakpoint
CREATE INDEX `subscriptions_created` ON `subscriptions` (`created_at`);--> statement-breakpoint
CREATE INDEX `subscriptions_user` ON `subscriptions` (`amazon_user_id`);--> statement-breakpoint
CREATE TABLE `buckets` (
	`key` text PRIMARY KEY NOT NULL,
	`full_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `jobs` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`key` text,
	`gathers` integer DEFAULT false NOT NULL,
	`payload` text NOT NULL,
	`state` text NOT NULL,
	`run_at` integer NOT NULL,
	`leased_until` integer,
	`attempts` integer DEFAULT 0 NOT NULL,
	`last_error` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `jobs_key_unique` ON `jobs` (`key`);--> statement-breakpoint
CREATE INDEX `jobs_due` ON `jobs` (`state`,`run_at`);
CREATE TABLE `settlement_rows` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`settlement_id` text NOT NULL,
	`position` integer NOT NULL,
	`posted_at` integer NOT NULL,
	`type` text NOT NULL,
	`kind` text NOT NULL,
	`transaction_id` text,
	`permission_id` text,
	`seller_order_id` text,
	`description` text,
	`gross` integer NOT NULL,
	`fee` integer NOT NULL,
	`net` integer NOT NULL,
	`match` text,
	`payment_id` text,
	`ledger_id` integer,
	`ledger_amount` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `settlement_rows_position` ON `settlement_rows` (`settlement_id`,`position`);--> statement-breakpoint
CREATE UNIQUE INDEX `settlement_rows_once` ON `settlement_rows` (`ledger_id`,`kind`);--> statement-breakpoint
CREATE INDEX `settlement_rows_order` ON `settlement_rows` (`settlement_id`,`id`);--> statement-breakpoint
CREATE INDEX `settlement_rows_match` ON `settlement_rows` (`match`,`id`);--> statement-breakpoint
CREATE INDEX `settlement_rows_payment` ON `settlement_rows` (`payment_id`);--> statement-breakpoint
CREATE TABLE `settlements` (
	`id` text PRIMARY KEY NOT NULL,
	`environment` text NOT NULL,
	`currency` text NOT NULL,
	`amazon_id` text NOT NULL,
	`report_id` text,
	`starts_at` integer NOT NULL,
	`ends_at` integer NOT NULL,
	`saved_at` integer NOT NULL,
	`row_count` integer NOT NULL,
	`gross` integer NOT NULL,
	`fees` integer NOT NULL,
	`refunds` integer NOT NULL,
	`chargebacks` integer NOT NULL,
	`carried_over` integer NOT NULL,
	`net` integer NOT NULL,
	`earlier_transfer` integer NOT NULL,
	`disbursed` integer,
	`bank_reference` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `settlements_amazon` ON `settlements` (`environment`,`currency`,`amazon_id`);--> statement-breakpoint
CREATE INDEX `charges_capture` ON `charges` (`capture_id`);
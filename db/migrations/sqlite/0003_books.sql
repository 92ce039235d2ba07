CREATE TABLE `entries` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` text NOT NULL,
	`environment` text NOT NULL,
	`currency` text NOT NULL,
	`day` text NOT NULL,
	`kind` text NOT NULL,
	`quantity` integer NOT NULL,
	`gross` integer NOT NULL,
	`tax` integer NOT NULL,
	`part` integer,
	`item` text,
	`sku` text,
	`tax_rate` text,
	`tax_region` text NOT NULL,
	`instruction_id` integer,
	`refund_id` integer,
	`dispute_id` integer,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `entries_order` ON `entries` (`order_id`);--> statement-breakpoint
CREATE INDEX `entries_day` ON `entries` (`environment`,`currency`,`day`,`id`);--> statement-breakpoint
CREATE TABLE `unbooked_orders` (
	`order_id` text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE `disputes` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`payment_id` text NOT NULL,
	`amazon_id` text NOT NULL,
	`debit_id` text,
	`state` text NOT NULL,
	`reason` text,
	`amount` integer,
	`is_readable` integer DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `disputes_amazonId_unique` ON `disputes` (`amazon_id`);--> statement-breakpoint
CREATE INDEX `disputes_payment` ON `disputes` (`payment_id`);--> statement-breakpoint
ALTER TABLE `instructions` ADD `shares` text;--> statement-breakpoint
ALTER TABLE `refunds` ADD `purpose` text;--> statement-breakpoint
ALTER TABLE `orders` DROP COLUMN `disputed`;--> statement-breakpoint
-- lib/orders/open-books.ts writes their books, before the shop takes a request.
INSERT INTO unbooked_orders SELECT id FROM orders;

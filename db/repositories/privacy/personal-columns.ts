// Every column must be listed here once, or `personal-columns.db.test.ts` fails. That is what keeps a new personal field from
// being forgotten by export and erasure. Ids, foreign keys and the tables of content types need no entry.

/** By table, the names of its columns with spaces between. */
type Columns = Record<string, string>;

/** A person's own data. The test checks that their export has each one, and that erasure removes it. */
export const exportedAndErased: Columns = {
  addresses: 'address',
  attachments: 'name',
  basket_choices: 'text_value value_label',
  baskets: 'name',
  comments: 'name body',
  entities: 'name',
  identities: 'subject',
  orders: 'email phone address company vat_number billing_address',
  people: 'email',
  sessions: 'browser',
  ticket_messages: 'sender sender_name body',
  tickets: 'subject',
  timeline_links: 'url',
  timeline_notes: 'body',
  uploads: 'name',
  users: 'email name',
  withdrawals: 'name items',
};

/** Secrets and passing state. Erasure removes them, but they would be of no use in an export, or unsafe there. */
export const erasedOnly: Columns = {
  baskets: 'token_hash share_token',
  idempotency_keys: 'answer about',
  invitations: 'token_hash email',
  orders: 'token',
  outbox: 'mail error',
  password_resets: 'token_hash',
  pending_sign_ins: 'token_hash',
  registrations: 'token_hash email name password_hash',
  second_factor_setups: 'sealed_secret',
  second_factors: 'sealed_secret recovery_hashes',
  sessions: 'token_hash',
  ticket_messages: 'mail_id',
  users: 'password_hash',
  webhook_attempts: 'detail',
  webhook_deliveries: 'body',
};

/** In the export, but kept after erasure, since they are part of the shop's tax records. */
export const exportedAndKept: Columns = {
  invoice_buyers: 'buyer',
  order_choices: 'text_value value_label',
};

/** The shop's own records, which may mention a person or repeat what they ordered. They are kept after erasure. */
export const shopRecords: Columns = {
  bans: 'value reason',
  change_log: 'summary',
  checkout_keys: 'request_hash',
  invoices: 'rows',
  legacy_orders: 'cart lines',
  legacy_questions: 'text',
  order_events: 'summary',
  order_lines: 'picture',
  organisations: 'vat_number vat_approved_at',
  rate_limits: 'key',
  refunds: 'reason',
  shipments: 'tracking tracking_url',
};

/** These say nothing about a person once the row is no longer linked to them. */
export const notPersonal: Columns = {
  api_keys: 'name token_hash ending permissions created_at last_used_at revoked_at',
  attachments: 'bytes',
  bans: 'kind created_at',
  basket_choices: 'number_value date_value boolean_value label price shop_price',
  basket_lines: 'position quantity removed name base_price price_list currency shop_base_price shop_currency',
  baskets: 'country created_at updated_at',
  change_log: 'source area alike_ids created_at',
  checkout_keys: 'key',
  comments: 'stars approved created_at',
  content: `path position active secure inherits_access restricted_by commentable in_menu latitude
    longitude created_at published_at deleted_at`,
  content_categories: 'position',
  content_drafts: 'changes revision publish_at schedule_error updated_at',
  content_history: 'created_at',
  content_index: 'image detail detail_phrase sort_at closes_at excerpt ranked folded words stemmer',
  content_types: 'reference name url_prefix enabled',
  content_versions: `type translations author_id key_id name heading title summary body meta_keywords meta_description
    meta_robots created_at`,
  customisation_types: 'key kind settings settings_version label retired_at',
  customisations: 'key label swatch retired_at',
  delivery_methods: 'key name kind price bands free_from transit_days tax_follows_goods note position',
  delivery_zones: 'name places',
  departments: 'name address',
  discounts: 'code kind value starts_on ends_on minimum_spend max_uses max_uses_each uses active',
  entities: 'kind created_at',
  events: 'type product_id variant_id customer_id part_id is_dispatched occurred_at',
  filed_mail: 'digest',
  former_labels: 'label',
  former_urls: 'url',
  groups: 'name',
  idempotency_keys: 'token_hash request_hash state created_at',
  identities: 'issuer linked_at',
  imports: 'name state map fetch_images percent outcome created_at updated_at',
  installation: 'cookie_key requires_second_factor',
  invitations: 'expires_at',
  invoice_counters: 'series last',
  invoices: 'number kind issued_on language seller',
  legacy_orders: 'legacy_id payment_type to_save',
  legacy_questions: 'key kind subject type_id stand_in_id decided answer',
  listing_prices: 'lowest_price usual_price price_varies price_set_id',
  mail_server: 'host port security username sealed_password saved_at from_address',
  mailbox: `host port security username sealed_password saved_at folder since uid_validity last_uid last_old_uid
    next_check_at checked_at problem filed`,
  mailbox_queue: 'uid_validity uid arrived_at tries next_try_at problem',
  media: 'name bytes alt width height camera created_at',
  media_sources: 'source digest',
  option_sets: 'set_id option value is_conditional',
  order_choices:
    'position buyer_label buyer_value_label number_value date_value boolean_value label price shop_price',
  order_events: 'area created_at',
  order_lines: `buyer_name tax_components home_tax_percent position path name sku quantity base_price unit_price discount tax_percent tax
    made_to_order price_list currency shop_base_price untaxed_reason`,
  orders: `number status language payment delivery_kind delivery_name delivery_note buyer_words lead_days made_by pay_by
    discount_code discount_percent currency prices_include_tax tax_name subtotal discount delivery
    delivery_tax_percent delivery_parts delivery_untaxed_reason tax total terms_ticked
    reverse_charge payment_terms download_waiver holds_stock balance attention placed_at shop_currency rate price_list`,
  outbox: 'failed_at created_at',
  password_resets: 'expires_at',
  payments: `method status amount currency reference charge_reference url is_test dispute created_at`,
  plugin_settings: 'kind code enabled plain sealed fault fault_at',
  pending_sign_ins: 'expires_at',
  price_lists: 'key name currency countries rate percent round_to',
  price_sets: 'set_id position extra surcharges',
  price_histories: 'records',
  product_option_values: 'position label swatch layer lead_days price_rule prices retired_at',
  product_options: `position label required default_value limits display condition lead_days price_rule prices
    retired_at`,
  products:
    'legacy_id terms prices lowest_price usual_price price_varies reprice_on sort_name featured option_set_id price_set_id',
  provider_health: `provider connected_at is_key_checked key_problem checkout_problem misses_events
    misses_dispute_events refunds_read_at disputes_read_at`,
  provider_keys: 'provider sealed',
  rate_limits: 'attempts expires_at',
  refunds: 'status amount rows reference created_at',
  registrations: 'expires_at',
  reindex_batches: 'product_ids done',
  relationships: 'kind',
  roles: 'key name permissions',
  search_words: 'word',
  second_factor_setups: 'expires_at',
  second_factors: 'last_step',
  sessions: 'expires_at started_at last_seen_at',
  shipment_lines: 'quantity',
  shipments: 'carrier created_at',
  shop: `name tagline currency languages wordings_version locale country time_zone region postcode address email prices_include_tax
    units tax_follows_address tax_name tax_number invoice_retention_years bank_transfer days_to_pay test_card bank_details
    terms_tick_box withdrawal_form closures appearance features_off auto_approve currency_changes awaits_first_run`,
  stamped_lists: 'list stamped_at',
  sign_in_providers: 'key name issuer client_id sealed_secret',
  tags: 'slug name',
  tax_classes: 'key name untaxed_reason',
  tax_rates: 'places percent name level taxes_delivery postcode_keys',
  ticket_messages: 'source automatic created_at',
  tickets: 'thread_key language status updated_at',
  timeline_entries: 'type staff_only created_at',
  translated_index: 'language name excerpt ranked folded words',
  translated_paths: 'language type path',
  translations: 'subject key language field text source',
  unstamped_updates: 'list item_id written_at',
  update_stamps: 'list item_id updated_at',
  uploads: 'content_type width height created_at',
  users: 'language created_at',
  variant_sales: 'sold',
  variants:
    'combination position sku price weight_grams sale_price prices stock sales_counted backorder retired_at',
  webhook_attempts: 'succeeded status_code milliseconds created_at',
  webhook_deliveries: 'message_id status failures next_attempt_at lease created_at',
  webhooks: 'url sealed_secret handler description events paused created_at',
  withdrawals: 'received_at',
  wordings: 'language key text',
};

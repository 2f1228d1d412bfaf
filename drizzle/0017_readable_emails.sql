-- An e-mail address is now stored with its domain in Unicode, as `readableEmail` in domain/email.ts spells it.
-- These functions are dropped at the end. The first decodes one label of a domain by RFC 3492, or gives null.
CREATE FUNCTION decode_punycode(label text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  decoded text := coalesce(substring(label FROM '^xn--(.*)-'), '');
  digits text := substring(label FROM '[^-]*$');
  code_point int := 128;
  bias int := 72;
  place int := 0;
  is_first boolean := true;
  delta int; weight int; k int; digit int; threshold int; size int;
BEGIN
  IF label !~ '^xn--([a-z0-9-]+-)?[a-z0-9]+$' THEN RETURN NULL; END IF;
  WHILE digits <> '' LOOP
    delta := 0; weight := 1; k := 36;
    LOOP
      IF digits = '' THEN RETURN NULL; END IF;
      digit := strpos('abcdefghijklmnopqrstuvwxyz0123456789', left(digits, 1)) - 1;
      digits := substr(digits, 2);
      delta := delta + digit * weight;
      threshold := least(greatest(k - bias, 1), 26);
      EXIT WHEN digit < threshold;
      weight := weight * (36 - threshold);
      k := k + 36;
    END LOOP;

    size := length(decoded) + 1;
    code_point := code_point + (place + delta) / size;
    place := (place + delta) % size;
    decoded := left(decoded, place) || chr(code_point) || substr(decoded, place + 1);
    place := place + 1;

    delta := delta / CASE WHEN is_first THEN 700 ELSE 2 END;
    delta := delta + delta / size;
    is_first := false;
    k := 0;
    WHILE delta > 455 LOOP delta := delta / 35; k := k + 36; END LOOP;
    bias := k + 36 * delta / (delta + 38);
  END LOOP;
  RETURN decoded;
EXCEPTION WHEN numeric_value_out_of_range OR program_limit_exceeded THEN RETURN NULL;
END $$;--> statement-breakpoint

CREATE FUNCTION without_invisible(typed text) RETURNS text LANGUAGE sql AS $$
  SELECT regexp_replace(typed, '[\u00ad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\ufe00-\ufe0f\ufeff\uffa0\ufff0-\ufffb\U000e0000-\U000e0fff]', '', 'g')
$$;--> statement-breakpoint

CREATE FUNCTION readable_domain(domain_name text) RETURNS text LANGUAGE sql AS $$
  SELECT string_agg(
    CASE WHEN decoded = normalize(without_invisible(decoded), NFKC) AND decoded !~ '[\u0080-\u00a5]' THEN decoded ELSE label END,
    '.' ORDER BY place)
  FROM unnest(string_to_array(normalize(without_invisible(domain_name), NFKC), '.')) WITH ORDINALITY AS part(label, place),
    decode_punycode(label) AS decoded
$$;--> statement-breakpoint

CREATE FUNCTION readable_email(address text) RETURNS text LANGUAGE sql AS $$
  SELECT CASE WHEN address !~ 'xn--|[^ -~]' THEN address
    ELSE normalize(without_invisible(split_part(address, '@', 1)), NFC) || '@' || readable_domain(split_part(address, '@', 2)) END
$$;--> statement-breakpoint

DO $$
DECLARE spelling record; kept int; duplicate int;
BEGIN
  FOR spelling IN
    SELECT email AS stored, readable_email(email) AS readable
    FROM (SELECT email FROM people UNION SELECT email FROM orders UNION SELECT email FROM registrations) known
    WHERE email <> readable_email(email) ORDER BY email
  LOOP
    -- Two accounts have two passwords, and each must go on working, so such a pair is left as it is.
    CONTINUE WHEN (SELECT count(*) FROM users WHERE email IN (spelling.stored, spelling.readable)) = 2;

    -- Of two people, the one with an account stays, since they chose their own name. The other's records move to them.
    SELECT ids[1], ids[2] INTO kept, duplicate FROM (
      SELECT array_agg(entity_id ORDER BY users.id IS NULL, entity_id) AS ids
      FROM people LEFT JOIN users USING (email) WHERE email IN (spelling.stored, spelling.readable)) pair;
    UPDATE tickets SET person_id = kept WHERE person_id = duplicate;
    UPDATE timeline_entries SET entity_id = kept WHERE entity_id = duplicate;
    UPDATE timeline_entries SET poster_id = kept WHERE poster_id = duplicate;
    INSERT INTO relationships (from_id, to_id, kind)
    SELECT kept, to_id, kind FROM relationships WHERE from_id = duplicate ON CONFLICT DO NOTHING;
    DELETE FROM entities WHERE id = duplicate;

    UPDATE people SET email = spelling.readable WHERE entity_id = kept;
    UPDATE entities SET name = spelling.readable WHERE id = kept AND name = spelling.stored;
    UPDATE users SET email = spelling.readable WHERE email = spelling.stored;
    UPDATE registrations SET email = spelling.readable WHERE email = spelling.stored;
    UPDATE orders SET email = spelling.readable WHERE email = spelling.stored;
    UPDATE orders SET user_id = users.id FROM users
    WHERE users.email = spelling.readable AND orders.email = spelling.readable AND orders.user_id IS NULL;
    UPDATE outbox SET mail = jsonb_set(mail, '{to}', to_jsonb(spelling.readable)) WHERE mail ->> 'to' = spelling.stored;
    UPDATE ticket_messages message SET sender = spelling.readable WHERE sender = spelling.stored
      AND NOT EXISTS (SELECT FROM ticket_messages WHERE mail_id = message.mail_id AND sender = spelling.readable);
  END LOOP;
END $$;--> statement-breakpoint

-- Where both spellings are listed, one department gets the mail, and one ban is enough.
UPDATE departments SET address = readable_email(address) WHERE id IN (
  SELECT DISTINCT ON (readable_email(address)) id FROM departments
  ORDER BY readable_email(address), address = readable_email(address) DESC, id);--> statement-breakpoint
WITH respelt AS (
  SELECT id, kind, CASE kind WHEN 'email' THEN readable_email(value) ELSE readable_domain(value) END AS readable
  FROM bans WHERE kind IN ('email', 'domain')
), removed AS (
  DELETE FROM bans USING respelt WHERE bans.id = respelt.id AND value <> readable
  RETURNING bans.kind, readable, reason, created_at
)
INSERT INTO bans (kind, value, reason, created_at) SELECT * FROM removed ON CONFLICT DO NOTHING;--> statement-breakpoint

DROP FUNCTION readable_email, readable_domain, without_invisible, decode_punycode;

/** An element for each field, in WordPress's namespace unless it names another or is one of RSS's own. */
function elements(fields: Record<string, unknown>): string {
  return Object.entries(fields)
    .map(([field, value]) => {
      if (field === 'xml') return value;
      const name = /:|^(title|link)$/.test(field) ? field : `wp:${field}`;
      return [value]
        .flat()
        .map(
          (each) =>
            `<${name}>${typeof each === 'object' ? elements(each as typeof fields) : `<![CDATA[${String(each).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`}</${name}>`,
        )
        .join('');
    })
    .join('\n');
}

export function wordPressExport(items: Record<string, unknown>[], channel = {}) {
  const usual = { post_type: 'post', status: 'publish', post_date_gmt: '2015-05-01 10:00:00' };
  const written = items.map(
    (item, index) => `<item>${elements({ post_id: index + 1, ...usual, ...item })}</item>`,
  );
  return Buffer.from(
    `<?xml version="1.0"?><rss><channel>${elements({ wxr_version: '1.2', base_blog_url: 'https://old.example', ...channel })}${written.join('')}</channel></rss>`,
  );
}

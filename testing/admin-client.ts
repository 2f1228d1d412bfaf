/** Follows a list of the admin API as a client would. Each call gives what has changed since the one before. */
export async function startPolling(admin, list: string) {
  let since = '1970-01-01';
  async function poll() {
    const items = [];
    const first = `GET ${list}${list.includes('?') ? '&' : '?'}limit=3&updatedAfter=${since}`;
    for (let cursor = ''; cursor !== null;) {
      const { json } = await admin(`${first}&cursor=${cursor}`);
      items.push(...json.items);
      cursor = json.next;
    }
    since = items.at(-1)?.updatedAt ?? since;
    return items;
  }
  await poll();
  return poll;
}

/** The status of a refusal, and the field that it blames. */
export function blame({ status, json }) {
  return [status, json.field];
}

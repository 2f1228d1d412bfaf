/** Past this many tags, forgetting them all and starting again is cheaper than keeping them. */
const MAX_TAGS = 50_000;

/** Remembers when each tag last changed. Time is a count of changes, so that no two happen at once. */
export class ChangeLog {
  now = 0;
  private everythingChangedAt = 0;
  private readonly changedAt = new Map<string, number>();

  record(tags: string[]): void {
    if (this.changedAt.size > MAX_TAGS) return this.recordEverything();
    this.now += 1;
    for (const tag of tags) this.changedAt.set(tag, this.now);
  }

  recordEverything(): void {
    this.now += 1;
    this.everythingChangedAt = this.now;
    this.changedAt.clear();
  }

  hasChanged(tags: Iterable<string>, since: number): boolean {
    if (since === this.now) return false;
    if (this.everythingChangedAt > since) return true;
    for (const tag of tags) if ((this.changedAt.get(tag) ?? 0) > since) return true;
    return false;
  }
}

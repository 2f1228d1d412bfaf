export const JOBS_AT_ONCE = { urgent: 2, other: 3 };

/** One is spare, because an import reports its progress from outside its transaction while other jobs wait for it. */
export const JOB_POOL_SIZE = JOBS_AT_ONCE.urgent + JOBS_AT_ONCE.other + 1;

/** The queue's own connections. Each of its two runners keeps one for listening. */
export const QUEUE_POOL_SIZE = 4;

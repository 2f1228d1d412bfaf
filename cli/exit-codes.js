/** EX_TEMPFAIL in sysexits.h. A mail server keeps a message after this code, and bounces it after most others. */
export const EXIT_TRY_LATER = 75;

/** The exit code for an unexpected error. This file is JavaScript because such an error may come before compiling. */
export function faultExitCode() {
  return process.argv[2] === 'receive-mail' ? EXIT_TRY_LATER : 1;
}

export default {
  input: {
    useAtLeast: 'Use at least {count, number} characters.',
  },
} as const;

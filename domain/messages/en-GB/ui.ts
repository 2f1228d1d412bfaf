export default {
  forms: {
    checkWhatIsMarked: 'Please check what is marked.',
  },
} as const;

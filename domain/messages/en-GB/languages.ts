export default {
  languages: {
    switcher: 'Language',
    suggestion: 'Read this page in {language}',
    dismissSuggestion: 'No, thank you',
  },
} as const;

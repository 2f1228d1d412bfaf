export default {
  uploads: {
    tooManyPixels: 'That picture has more than {megapixels} megapixels. Please send a smaller one.',
    notAPicture: 'We cannot read that file as a picture. Please send a JPEG, PNG, WebP, AVIF, GIF or TIFF.',
    tooManyToday: 'You can upload at most {max, number} files a day.',
    noFile: 'Send a multipart form with the picture as "file".',
  },
} as const;

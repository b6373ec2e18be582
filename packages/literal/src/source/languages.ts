export type Language = 'c' | 'java' | 'csharp' | 'python' | 'go' | 'rust' | 'javascript';

export const LANGUAGES: readonly Language[] = [
  'c',
  'java',
  'csharp',
  'python',
  'go',
  'rust',
  'javascript',
];

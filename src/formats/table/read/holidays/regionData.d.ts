declare module 'date-holidays/data' {
  export const data: { holidays: Record<string, { zones?: string[] }> };
}

declare module '*?entry-url' {
  const url: string;
  export default url;
}

declare module 'virtual:dt-bindery' {
  export const site: import('../site/site.ts').Site;
  export const HostLayout: import('../site/view.ts').ViewProps['HostLayout'];
}

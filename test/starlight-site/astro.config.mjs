import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import bindery from 'dt-bindery';

export default defineConfig({
  integrations: [
    starlight({ title: 'Handbook' }),
    bindery({ sources: ['hardware'], path: 'devicetree', layout: 'src/layouts/Binding.astro' }),
  ],
});

// For `astro check`. The one Astro project in this repository is the one that compiles guides.
import { defineConfig } from 'astro/config';

export default defineConfig({ srcDir: 'src/astro/guides' });

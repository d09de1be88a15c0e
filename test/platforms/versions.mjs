// The version of each package that a template or docs/getting-started.md has a new project install.
const VITE = { vite: "8.4.4", "unplugin-swc": "2.0.0", "@swc/core": "1.16.31" };
const REACT_TYPES = { "@types/react": "19.3.4", "@types/react-dom": "19.3.0" };
const ANGULAR = ["common", "compiler", "compiler-cli", "core", "forms", "platform-browser", "router"];

export const VERSIONS = {
  react: {
    ...VITE,
    ...REACT_TYPES,
    "@types/node": "26.6.12",
    "@vitejs/plugin-react": "6.3.1",
    react: "19.3.1",
    "react-dom": "19.3.1",
    typescript: "7.0.2",
  },
  vue: {
    ...VITE,
    "@types/node": "26.6.12",
    "@vitejs/plugin-vue": "6.1.2",
    "@vue/tsconfig": "0.9.1",
    typescript: "6.0.3",
    vue: "3.5.48",
    "vue-tsc": "3.4.4",
  },
  next: {
    ...REACT_TYPES,
    "@tailwindcss/turbopack": "4.3.5",
    "@types/node": "20.19.43",
    next: "16.4.3",
    react: "19.3.0",
    "react-dom": "19.3.0",
    tailwindcss: "4.3.5",
    typescript: "5.9.3",
  },
  angular: {
    ...Object.fromEntries(ANGULAR.map((name) => [`@angular/${name}`, "22.3.4"])),
    "@angular/build": "22.3.1",
    "@angular/cli": "22.3.1",
    jsdom: "31.3.0",
    rxjs: "7.8.2",
    tslib: "2.9.1",
    typescript: "6.0.3",
    vitest: "5.1.2",
  },
  jest: { jest: "30.5.2", "jest-environment-jsdom": "30.5.2", "ts-jest": "29.4.15", typescript: "6.0.3" },
  vitest: { ...VITE, vitest: "5.1.2" },
};

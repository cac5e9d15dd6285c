// The browser tests' settings, for the specs in this folder.
export { default } from '../../tests/browser/playwright.config';

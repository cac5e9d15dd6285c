// Imported from outside tests/react18, these resolve as they do for the source and the unit tests.
export * as Select from '@radix-ui/react-select';
export * as Toast from '@radix-ui/react-toast';
export * as testingLibrary from '@testing-library/react';
export * as framerMotion from 'framer-motion';
export * as React from 'react';
export * as ReactDOM from 'react-dom';
export * as ReactDOMServer from 'react-dom/server';

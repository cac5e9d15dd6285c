export { Avatar } from './avatar';
export { Browser } from './browser';
export { Button, IconButton } from './button';
export { Choice, Field } from './field';
export { inPhone, inWindow, useFrame } from './frames';
export { Icon, type IconName } from './icon';
export { List, Row } from './list';
export { wait } from './wait';

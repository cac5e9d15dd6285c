export const DURATION_MS = 350;
export const CURVE = [0.32, 0.72, 0, 1];
export const EASING = `cubic-bezier(${CURVE})`;

export const AWAY = 'translateX(100%)';
export const IN_PLACE = 'translateX(0%)';
export const COVERED = 'translateX(-30%)';

export const outletStyle = { position: 'relative', height: '100%', overflow: 'clip' };
export const frameStyle = { position: 'absolute', inset: 0 };

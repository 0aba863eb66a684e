export function lockSetUp(): () => void;

export function loadFastCheck(): unknown

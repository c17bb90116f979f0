'use client';

export { JaneInspector, type JaneInspectorProps } from './inspector.js';

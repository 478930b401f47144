#!/usr/bin/env node
// The bundler puts what the entry imports outright into the entry's file, which the pool's workers would then run.
void import('./program').then(({ runProgram }) => runProgram());

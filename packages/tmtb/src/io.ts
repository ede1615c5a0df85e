export * from '@tmtb/io';

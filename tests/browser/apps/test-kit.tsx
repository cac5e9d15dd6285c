import * as kit from 'stackway/testing';

Object.assign(window, { kit, Subject: () => <h1>Subject</h1> });

tailwind.config = {
  darkMode: 'class',
  theme: {
    extend: {
      // A comment, as assistants write them.
      colors: { brand: { DEFAULT: '#5b21b6', 50: '#f5f3ff', 'dark': "#2e1065" }, ink: 'rgb(20, 30, 40)', blue: { 500: '#0055ff' }, },
      fontFamily: { display: ['"Playfair Display"', 'Georgia', 'serif'] },
      fontSize: { tiny: ['0.625rem', { lineHeight: '0.75rem' }], huge: '5rem' },
      spacing: { 18: '4.5rem' },
      borderRadius: { card: '14px', DEFAULT: '6px' },
      boxShadow: { soft: '0 2px 8px rgba(0, 0, 0, 0.08)' },
      screens: { xs: '420px' },
    },
  },
}

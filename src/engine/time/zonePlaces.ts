/** Large cities and everyday names that people search for, but that no zone is named after. */
export const OTHER_PLACES: Readonly<Record<string, string>> = {
  'Africa/Johannesburg': 'Cape Town, Durban, Pretoria',
  'Africa/Lagos': 'Abuja',
  'America/Chicago': 'USA, Central Time, Houston, Dallas, Austin, Minneapolis, New Orleans, St Louis',
  'America/Denver': 'USA, Mountain Time, Salt Lake City, Albuquerque',
  'America/Edmonton': 'Calgary',
  'America/Los_Angeles': 'USA, Pacific Time, San Francisco, Seattle, San Diego, Las Vegas, Portland',
  'America/Mexico_City': 'Guadalajara',
  'America/New_York': 'USA, Eastern Time, Washington, Boston, Miami, Atlanta, Philadelphia',
  'America/Sao_Paulo': 'Rio de Janeiro, Brasília',
  'America/Toronto': 'Ottawa, Québec',
  'Asia/Dubai': 'UAE, Abu Dhabi',
  'Asia/Ho_Chi_Minh': 'Hanoi',
  'Asia/Jerusalem': 'Haifa',
  'Asia/Karachi': 'Islamabad, Lahore',
  'Asia/Kolkata': 'Mumbai, New Delhi, Bengaluru, Bangalore, Chennai, Hyderabad, Pune',
  'Asia/Riyadh': 'Jeddah, Mecca',
  'Asia/Seoul': 'Busan',
  'Asia/Shanghai': 'Beijing, Shenzhen, Guangzhou, Chengdu, Wuhan',
  'Asia/Tokyo': 'Osaka, Kyoto, Nagoya, Yokohama',
  'Europe/Amsterdam': 'Rotterdam, The Hague, Eindhoven',
  'Europe/Berlin': 'Munich, München, Hamburg, Frankfurt, Cologne, Köln, Stuttgart, Düsseldorf',
  'Europe/Istanbul': 'Turkey, Ankara, Izmir',
  'Europe/Lisbon': 'Porto',
  'Europe/London': 'UK, England, Scotland, Manchester, Birmingham, Edinburgh, Glasgow',
  'Europe/Madrid': 'Barcelona, Valencia, Seville',
  'Europe/Moscow': 'St Petersburg',
  'Europe/Paris': 'Lyon, Marseille, Toulouse',
  'Europe/Rome': 'Milan, Turin, Naples',
  'Europe/Stockholm': 'Gothenburg, Linköping',
  'Europe/Vienna': 'Wien, Graz, Linz',
  'Europe/Warsaw': 'Kraków',
  'Europe/Zurich': 'Geneva, Basel, Bern',
  'Pacific/Auckland': 'Wellington, Christchurch',
};

/** A name without its accents, case and punctuation, ready to compare. */
export function foldPlace(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[\s_/.,-]+/g, ' ')
    .trim();
}

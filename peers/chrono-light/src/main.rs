//! Takes a list of schedules, as bytes or as fields, and gives each one's bytes and next instants.
use chrono_light::prelude::{Calendar, DateTime, Frequency, Schedule};
use parity_scale_codec::{DecodeAll, Encode};
use serde_json::{from_value, json, Value};
use std::error::Error;

type Outcome<T> = Result<T, Box<dyn Error>>;

fn date_time(fields: &Value) -> Outcome<DateTime> {
    let (year, month, day, hour, minute, second, ms) = from_value(fields.clone())?;
    Ok(DateTime {
        year,
        month,
        day,
        hour,
        minute,
        second,
        ms,
    })
}

fn frequency(unit: &str) -> Outcome<Frequency> {
    Ok(match unit {
        "year" => Frequency::Year,
        "month" => Frequency::Month,
        "week" => Frequency::Week,
        "day" => Frequency::Day,
        "hour" => Frequency::Hour,
        "minute" => Frequency::Minute,
        "second" => Frequency::Second,
        "millisecond" => Frequency::Ms,
        _ => return Err(format!("no unit {unit}").into()),
    })
}

fn schedule(question: &Value) -> Outcome<Schedule> {
    if let Some(digits) = question["hex"].as_str() {
        let bytes = hex::decode(digits.trim().trim_start_matches("0x"))?;
        return Ok(Schedule::decode_all(&mut bytes.as_slice())?);
    }
    let series: Vec<(String, u32)> = from_value(question["series"].clone())?;
    let items = series
        .iter()
        .map(|(unit, count)| Ok((frequency(unit)?, *count)));
    Ok(Schedule {
        start: date_time(&question["start"])?,
        items: items.collect::<Outcome<_>>()?,
        end: question.get("end").map(date_time).transpose()?,
    })
}

/// `asked` lists the times at which the crate is asked for its next instant. Instants are Unix milliseconds.
fn answer(calendar: &Calendar, question: &Value) -> Outcome<Value> {
    let schedule = schedule(question)?;
    let mut next = Vec::new();
    for fields in question["asked"].as_array().ok_or("nothing is asked")? {
        let now = date_time(fields)?;
        let wait = calendar.next_occurrence_ms(&now, &schedule);
        next.push(wait.map(|wait| calendar.to_unixtime(&now) + wait));
    }
    Ok(json!({ "hex": hex::encode(schedule.encode()), "next": next }))
}

fn main() -> Outcome<()> {
    let calendar = Calendar::create();
    let questions: Vec<Value> = serde_json::from_reader(std::io::stdin().lock())?;
    let answers = questions.iter().map(|question| answer(&calendar, question));
    println!("{}", Value::Array(answers.collect::<Outcome<_>>()?));
    Ok(())
}

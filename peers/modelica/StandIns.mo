package Modelica "Stand-ins for the blocks that exports use, as the Standard Library is not among the packages that we can install"
  package Blocks
    package Icons
      partial block Block
      end Block;
    end Icons;

    package Types
      type Extrapolation = enumeration(HoldLastPoint, LastTwoPoints);
    end Types;

    package Interfaces
      connector RealInput = input Real;
      connector RealOutput = output Real;
      connector BooleanInput = input Boolean;
      connector BooleanOutput = output Boolean;
    end Interfaces;

    package Sources
      block Constant
        parameter Real k;
        Interfaces.RealOutput y = k;
      end Constant;

      block BooleanConstant
        parameter Boolean k;
        Interfaces.BooleanOutput y = k;
      end BooleanConstant;

      block Sine
        parameter Real amplitude, f, offset, startTime;
        Interfaces.RealOutput y =
          if time < startTime then offset else offset + amplitude * sin(6.283185307179586 * f * (time - startTime));
      end Sine;

      block BooleanTable
        parameter Real table[:];
        parameter Boolean startValue;
        Interfaces.BooleanOutput y(start = startValue, fixed = true);
      protected
        parameter Integer n = size(table, 1);
        Integer passed(start = 0, fixed = true);
        discrete Real next(start = table[1], fixed = true);
      equation
        when time >= pre(next) then
          passed = pre(passed) + 1;
          next = if pre(passed) + 1 < n then table[min(n, pre(passed) + 2)] else 1e60;
          y = not pre(y);
        end when;
      end BooleanTable;

      block CombiTimeTable
        parameter Real table[:, 2];
        parameter Real startTime = 0;
        parameter Real shiftTime = startTime;
        Interfaces.RealOutput y[1];
      protected
        parameter Integer n = size(table, 1);
        Integer row(start = 1, fixed = true);
        Integer following = min(n - 1, pre(row) + (if table[min(n, pre(row) + 2), 1] > table[pre(row) + 1, 1] then 1 else 2))
          "A step is the same time twice";
        discrete Real next(start = table[2, 1] + shiftTime, fixed = true);
      equation
        when time >= pre(next) then
          row = following;
          next = if following < n - 1 then table[following + 1, 1] + shiftTime else 1e60;
        end when;
        y[1] = if time < startTime then 0 else table[row, 2] + (table[row + 1, 2] - table[row, 2]) *
          (time - shiftTime - table[row, 1]) / (table[row + 1, 1] - table[row, 1]);
      end CombiTimeTable;
    end Sources;

    package Tables
      block CombiTable1Ds
        parameter Real table[:, 2];
        parameter Types.Extrapolation extrapolation;
        Interfaces.RealInput u;
        Interfaces.RealOutput y[1];
      protected
        parameter Integer n = size(table, 1);
      equation
        assert(extrapolation == Types.Extrapolation.HoldLastPoint, "This stand-in only holds its ends.");
        y[1] = table[1, 2] + sum((table[min(n, i + 1), 2] - table[i, 2]) *
          min(1, max(0, (u - table[i, 1]) / max(1e-9, table[min(n, i + 1), 1] - table[i, 1]))) for i in 1:n);
      end CombiTable1Ds;
    end Tables;

    package Continuous
      block Integrator
        parameter Real k;
        parameter Boolean use_reset = false;
        Interfaces.RealInput u;
        Interfaces.BooleanInput reset if use_reset;
        Interfaces.RealOutput y(start = 0, fixed = true);
      protected
        Interfaces.BooleanOutput clear;
      equation
        connect(reset, clear);
        if not use_reset then
          clear = false;
        end if;
        der(y) = k * u;
        when clear then
          reinit(y, 0);
        end when;
      end Integrator;
    end Continuous;

    package Math
      block BooleanToReal
        Interfaces.BooleanInput u;
        Interfaces.RealOutput y = if u then 1 else 0;
      end BooleanToReal;

      block Gain
        parameter Real k;
        Interfaces.RealInput u;
        Interfaces.RealOutput y = k * u;
      end Gain;

      block MultiSum
        parameter Integer nu;
        parameter Real k[nu] = ones(nu);
        Interfaces.RealInput u[nu];
        Interfaces.RealOutput y = k * u;
      end MultiSum;

      block MultiProduct
        parameter Integer nu;
        Interfaces.RealInput u[nu];
        Interfaces.RealOutput y = product(u);
      end MultiProduct;
    end Math;

    package MathBoolean
      block And
        parameter Integer nu;
        Interfaces.BooleanInput u[nu];
        Interfaces.BooleanOutput y = sum(if u[i] then 1 else 0 for i in 1:nu) == nu;
      end And;

      block Or
        parameter Integer nu;
        Interfaces.BooleanInput u[nu];
        Interfaces.BooleanOutput y = sum(if u[i] then 1 else 0 for i in 1:nu) <> 0;
      end Or;
    end MathBoolean;

    package Logical
      block And
        Interfaces.BooleanInput u1, u2;
        Interfaces.BooleanOutput y = u1 and u2;
      end And;

      block Or
        Interfaces.BooleanInput u1, u2;
        Interfaces.BooleanOutput y = u1 or u2;
      end Or;

      block Not
        Interfaces.BooleanInput u;
        Interfaces.BooleanOutput y = not u;
      end Not;

      block Edge
        parameter Boolean pre_u_start = false;
        Interfaces.BooleanInput u;
        Interfaces.BooleanOutput y = u and not pre(u);
      initial equation
        pre(u) = pre_u_start;
      end Edge;

      block Switch
        Interfaces.RealInput u1, u3;
        Interfaces.BooleanInput u2;
        Interfaces.RealOutput y = if u2 then u1 else u3;
      end Switch;

      block LessThreshold
        parameter Real threshold;
        Interfaces.RealInput u;
        Interfaces.BooleanOutput y = u < threshold;
      end LessThreshold;

      block GreaterThreshold
        parameter Real threshold;
        Interfaces.RealInput u;
        Interfaces.BooleanOutput y = u > threshold;
      end GreaterThreshold;

      block Timer
        Interfaces.BooleanInput u;
        Interfaces.RealOutput y = if u then time - rose else 0;
      protected
        discrete Real rose(start = 0, fixed = true);
      equation
        when u then
          rose = time;
        end when;
      end Timer;
    end Logical;
  end Blocks;
end Modelica;

<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Shelves">

  <namedValue name="most" type="asnx:INTEGER" literalValue="9"/>

  <namedType name="Row">
    <type>
      <sequenceOf>
        <element name="item" identifier="" type="asnx:NULL"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Serial">
    <type>
      <constrained>
        <type>
          <constrained type="asnx:INTEGER">
            <range>
              <minInclusive literalValue="1"/>
              <maxInclusive literalValue="9"/>
            </range>
          </constrained>
        </type>
        <literalValue>2</literalValue>
      </constrained>
    </type>
  </namedType>

  <namedType name="OnItem">
    <type>
      <sequenceOf>
        <element name="item" identifier="">
          <type>
            <constrained type="asnx:INTEGER">
              <literalValue>3</literalValue>
            </constrained>
          </type>
        </element>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Both">
    <type>
      <sequenceOf minSize="2" maxSize="7">
        <element name="item" identifier="" type="asnx:NULL"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="InParentheses">
    <type>
      <setOf minSize="1">
        <element name="item" identifier="" type="asnx:NULL"/>
      </setOf>
    </type>
  </namedType>

  <namedType name="FromZero">
    <type>
      <setOf maxSize="4">
        <element name="item" identifier="" type="asnx:NULL"/>
      </setOf>
    </type>
  </namedType>

  <namedType name="FromMin">
    <type>
      <sequenceOf maxSize="4">
        <element name="item" identifier="" type="asnx:NULL"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="OnlyEmpty">
    <type>
      <sequenceOf maxSize="0">
        <element name="item" identifier="" type="asnx:NULL"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Unbounded">
    <type>
      <sequenceOf>
        <element name="item" identifier="" type="asnx:NULL"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="OnReference">
    <type>
      <constrained type="Row">
        <size>
          <range>
            <minInclusive literalValue="2"/>
            <maxInclusive literalValue="7"/>
          </range>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="Single">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:NULL"/>
          </sequenceOf>
        </type>
        <size>
          <literalValue>2</literalValue>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="HighReference">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:NULL"/>
          </sequenceOf>
        </type>
        <size>
          <range>
            <minInclusive literalValue="2"/>
            <maxInclusive value="most"/>
          </range>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="LowReference">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:NULL"/>
          </sequenceOf>
        </type>
        <size>
          <range>
            <minInclusive value="most"/>
          </range>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="OpenLow">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:NULL"/>
          </sequenceOf>
        </type>
        <size>
          <range>
            <minExclusive literalValue="2"/>
            <maxInclusive literalValue="7"/>
          </range>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="OpenHigh">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:NULL"/>
          </sequenceOf>
        </type>
        <size>
          <range>
            <minInclusive literalValue="2"/>
            <maxExclusive literalValue="7"/>
          </range>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="InnerMarker">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:NULL"/>
          </sequenceOf>
        </type>
        <size>
          <range>
            <minInclusive literalValue="2"/>
            <maxInclusive literalValue="7"/>
          </range>
          <extension/>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="OuterMarker">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:NULL"/>
          </sequenceOf>
        </type>
        <size>
          <range>
            <minInclusive literalValue="2"/>
            <maxInclusive literalValue="7"/>
          </range>
        </size>
        <extension/>
      </constrained>
    </type>
  </namedType>

  <namedType name="InnerException">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:NULL"/>
          </sequenceOf>
        </type>
        <size>
          <range>
            <minInclusive literalValue="2"/>
            <maxInclusive literalValue="7"/>
          </range>
          <exception type="asnx:INTEGER" literalValue="1"/>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="OuterException">
    <type>
      <constrained>
        <type>
          <sequenceOf>
            <element name="item" identifier="" type="asnx:NULL"/>
          </sequenceOf>
        </type>
        <size>
          <range>
            <minInclusive literalValue="2"/>
            <maxInclusive literalValue="7"/>
          </range>
        </size>
        <exception type="asnx:INTEGER" literalValue="1"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="NoSize">
    <type>
      <constrained>
        <type>
          <setOf>
            <element name="item" identifier="" type="asnx:INTEGER"/>
          </setOf>
        </type>
        <withComponent>
          <range>
            <minInclusive literalValue="2"/>
            <maxInclusive literalValue="7"/>
          </range>
        </withComponent>
      </constrained>
    </type>
  </namedType>

</asnx:module>

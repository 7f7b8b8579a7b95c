<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Furniture"
             tagDefault="explicit">

  <namedType name="Wood" type="asnx:BOOLEAN"/>

  <namedType name="OfBuiltIn">
    <type>
      <sequence>
        <element name="content">
          <type ref="asnx:REAL" explicit="true"/>
        </element>
        <optional>
          <element name="depth">
            <type>
              <tagged number="0" type="asnx:INTEGER"/>
            </type>
          </element>
          <default literalValue="3"/>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedType name="Short">
    <type>
      <constrained type="asnx:INTEGER">
        <range>
          <minInclusive literalValue="0"/>
          <maxInclusive literalValue="5"/>
        </range>
      </constrained>
    </type>
  </namedType>

  <namedValue name="twins">
    <type>
      <sequenceOf>
        <element name="item" identifier="" type="asnx:INTEGER"/>
      </sequenceOf>
    </type>
    <literalValue>
      <item>2</item>
      <item>2</item>
    </literalValue>
  </namedValue>

  <namedClass name="HANDLE">
    <class>
      <valueField name="material">
        <type ref="Wood" explicit="true"/>
      </valueField>
    </class>
  </namedClass>

  <namedObject name="brass" class="asnx:TYPE-IDENTIFIER">
    <object>
      <field name="id" literalValue="2.999.13"/>
      <field name="Type">
        <type ref="Wood" explicit="true"/>
      </field>
    </object>
  </namedObject>

  <namedObjectSet name="Spares" class="asnx:TYPE-IDENTIFIER">
    <objectSet>
      <objectSet>
        <object ref="brass"/>
        <extension/>
      </objectSet>
    </objectSet>
  </namedObjectSet>

  <namedType name="Spare">
    <type>
      <sequence>
        <element name="id">
          <type>
            <constrained>
              <type>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
              </type>
              <table objectSet="Spares"/>
            </constrained>
          </type>
        </element>
        <element name="body">
          <type>
            <constrained>
              <type>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
              </type>
              <table objectSet="Spares">
                <restrictBy>id</restrictBy>
              </table>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Odd">
    <type>
      <sequence>
        <element name="asType">
          <type explicit="true">
            <constrained type="asnx:INTEGER">
              <union>
                <literalValue>1</literalValue>
                <literalValue>3</literalValue>
              </union>
            </constrained>
          </type>
        </element>
        <element name="asSubtype">
          <type>
            <constrained type="asnx:INTEGER">
              <includes>
                <type explicit="true">
                  <constrained type="asnx:INTEGER">
                    <union>
                      <literalValue>1</literalValue>
                      <literalValue>3</literalValue>
                    </union>
                  </constrained>
                </type>
              </includes>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Joinery"
             tagDefault="explicit"/>
</modules>
